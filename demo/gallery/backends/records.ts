import { Hono } from "hono";
import { type Html, html } from "hotwire-live-search/helpers";
import { fragment } from "../../components/layout.js";
import { dialogFrame, pickStreams, recordDialog } from "../../components/record_dialog.js";
import { streamAnswer } from "../../lib/turbo_stream.js";

const FRAME = "new-supplier";

export const records = new Hono();

// The picker sends the typed text as `q`.
records.get("/suppliers/new", (c) => fragment(c, supplierForm(c.req.query("q") ?? "")));

records.post("/suppliers", async (c) => {
  const name = String((await c.req.parseBody()).name ?? "").trim();
  // Nothing is stored, so the name stands in for an id.
  if (name) return streamAnswer(c, pickStreams("supplier", FRAME, name, name));
  c.status(422);
  return fragment(c, supplierForm("", "Enter a name."));
});

function supplierForm(name: string, error?: string): Html {
  const field = html`<div class="form__field">
    <label for="supplier-name">Name</label>
    <input id="supplier-name" name="name" value="${name}" required${error && html` aria-invalid="true" aria-describedby="supplier-error"`}>
    ${error && html`<p class="form__error" id="supplier-error">${error}</p>`}
  </div>`;
  return dialogFrame(FRAME, recordDialog("New supplier", "/gallery/search/suppliers", field));
}
