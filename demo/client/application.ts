import { Application } from "@hotwired/stimulus";
import { config, StreamActions } from "@hotwired/turbo";
import { register } from "hotwire-live-search";
import "hotwire-live-search/locales/de";
import { CodeTabsController } from "./controllers/code_tabs_controller.js";
import { CopyController } from "./controllers/copy_controller.js";
import { EventLogController } from "./controllers/event_log_controller.js";
import { ModalController } from "./controllers/modal_controller.js";
import { NextEntryController } from "./controllers/next_entry_controller.js";
import { NoticeController } from "./controllers/notice_controller.js";
import { ThemeController } from "./controllers/theme_controller.js";

const application = Application.start();
register(application);

application.register("code-tabs", CodeTabsController);
application.register("copy", CopyController);
application.register("event-log", EventLogController);
application.register("modal", ModalController);
application.register("next-entry", NextEntryController);
application.register("notice", NoticeController);
application.register("theme", ThemeController);

// A button that is really disabled while its form submits would drop the keyboard's focus.
config.forms.submitter = "aria-disabled";

// <turbo-stream action="dispatch" event="people:changed"> lets the server set off a widget's `refreshOn`.
StreamActions.dispatch = function (this: Element): void {
  document.dispatchEvent(new CustomEvent(String(this.getAttribute("event"))));
};
