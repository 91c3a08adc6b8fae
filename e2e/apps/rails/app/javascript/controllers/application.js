import { Application, Controller } from "@hotwired/stimulus";
import { register as registerLiveSearch } from "hotwire-live-search";
import "hotwire-live-search/element";

const application = Application.start();
registerLiveSearch(application);

// Adds the row that is in the template before this button.
application.register(
  "rows",
  class extends Controller {
    add() {
      const row = this.element.previousElementSibling;
      row.insertAdjacentHTML("beforebegin", row.innerHTML.replaceAll("NEW_RECORD", Date.now()));
    }
  },
);
