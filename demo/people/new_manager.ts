import { Hono } from "hono";
import { type Html, html } from "hotwire-live-search/helpers";
import { fragment } from "../components/layout.js";
import { dialogFrame, pickStreams, recordDialog } from "../components/record_dialog.js";
import { streamAnswer } from "../lib/turbo_stream.js";
import { broadcastChange, changedStream } from "./changes.js";
import { requiredInputs } from "./form_views.js";
import { NEW_MANAGER } from "./manager_picker.js";
import { BLANK, type Errors, fieldsFrom, type PersonFields } from "./person.js";
import { createPerson } from "./store.js";
import { validate } from "./validation.js";

/** The dialog that the manager picker's "Add …" row opens. */
export const newManager = new Hono();

newManager.get("/new", (c) => fragment(c, dialog({ ...BLANK, name: c.req.query("q") ?? "" })));

newManager.post("/", async (c) => {
  const fields = fieldsFrom(await c.req.parseBody());
  const errors = validate(fields);
  if (errors) {
    c.status(422);
    return fragment(c, dialog(fields, errors));
  }
  const id = createPerson(fields);
  broadcastChange();
  return streamAnswer(
    c,
    html`${pickStreams("person-manager", NEW_MANAGER, id, fields.name)}${changedStream}`,
  );
});

function dialog(fields: PersonFields, errors: Errors = {}): Html {
  const inputs = requiredInputs("new-manager", fields, errors);
  return dialogFrame(NEW_MANAGER, recordDialog("New manager", "/people/managers", inputs));
}
