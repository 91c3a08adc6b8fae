import type { Html, Slot } from "./html.js";
import type { Labels } from "./labels.js";

export interface ScopeOption {
  value: string | number;
  label: string;
}

type Scalar = string | number | boolean | null | undefined;

interface CommonOptions {
  /** The GET form's action. Its query string becomes hidden inputs. */
  url?: string;
  /** Name of the query parameter. Default `"q"`. */
  paramName?: string;
  /** The current query, as your query parser hands it over. */
  value?: unknown;
  /** More hidden inputs. An array repeats the name. */
  params?: Record<string, Scalar | readonly Scalar[]>;
  /** Default `"Search..."`. */
  placeholder?: string;
  /** Milliseconds of quiet before a typed query is sent. Default 300. */
  debounce?: number;
  /** In characters. Default 1. */
  minLength?: number;
  /** In characters. Default 500. */
  maxLength?: number;
  /** 32, 40 or 44 pixels high. Default `"base"`. */
  size?: "sm" | "base" | "lg";
  /** Default `"rounded"`. */
  shape?: "square" | "rounded" | "pill";
  clearButton?: boolean;
  /** Default `true` when `modal`. */
  loadingIndicator?: boolean;
  searchButton?: boolean;
  /** Default `"Search"`. */
  searchButtonText?: string;
  /** Key that, with ⌘ or Ctrl, focuses the field or toggles the palette. Default `"k"` when `modal`. */
  shortcut?: string | false;
  /** `false` for a bare key such as `/`. */
  shortcutModifier?: boolean;
  /** `false` hides the shortcut's badge. */
  shortcutHint?: boolean;
  /** A select before the field. */
  scope?: readonly ScopeOption[];
  /** The selected scope. Default: the first. */
  scopeDefault?: string | number;
  /** Default `"scope"`. */
  scopeParam?: string;
  recentSearches?: boolean;
  /** Default 5. */
  recentSearchesLimit?: number;
  /** The `localStorage` key. Give each signed-in user their own. */
  recentSearchesKey?: string;
  voiceSearch?: boolean;
  /** Default: the nearest `lang` attribute, else the browser's language. */
  voiceLang?: string;
  /** A command palette, with the frame inside it. */
  modal?: boolean;
  /** The frame is a popup under the field. */
  dropdown?: boolean;
  /** Default `"auto"`: push for an inline widget whose action has the page's own path, else off. */
  history?: "auto" | "push" | "replace" | "off";
  /** How the path ends for page 2 and later, with N for the page number. Default `"page/N"`. */
  pagePath?: string;
  /** Leave empty parameters out of the request and the URL. */
  omitBlank?: boolean;
  /** A popup asks the server for the empty query when it opens. Default `true` for `pick` with `url`. */
  suggestions?: boolean;
  /** The page that a popup visits on Enter with nothing highlighted. */
  submitUrl?: string;
  /** Makes a picker of the one `<select>` in this markup. With `url`, the server finds its options. */
  pick?: Html;
  /** How many values a picker of a `<select multiple>` takes. */
  maxItems?: number;
  /** Lets a picker add new values, which the form sends under this name. */
  createName?: string;
  /** With `createName`: typed text becomes a new value when the user leaves the field or submits the form. */
  createOnLeave?: boolean;
  /** The app's form for a new record. A picker's "Add …" row loads it, with the typed text under `paramName`. */
  createUrl?: string;
  /** Id of the frame that `createUrl` is loaded into. */
  createFrame?: string;
  /** A picker of several of the select's own options has a row that picks every match. */
  selectAll?: boolean;
  /** How many chips a picker shows while it does not have the focus. */
  maxChips?: number;
  /** A picker of several values keeps its text and its place in the list after a pick. */
  keepQuery?: boolean;
  /** Where a JSON answer has its list, as a dotted path. For a picker with `url` and no `turboFrame`. */
  itemsKey?: string;
  /** Where an item of a JSON answer has its value, as a dotted path. */
  valueKey?: string;
  /** Where an item of a JSON answer has its label, as a dotted path such as `attributes.name`. */
  labelKey?: string;
  /** Where an item of a flat JSON list names its group, as a dotted path. */
  groupKey?: string;
  /** Ids of the controls that a picker's options depend on, by the parameter that each is sent as. */
  dependsOn?: Record<string, string>;
  /** Makes a picker without a select: the name under which the form around it sends the picked value. */
  pickName?: string;
  /** The value that is picked at first. `value` is its label. */
  pickValue?: string | number | null;
  /** The form around a picker cannot be sent without a pick. */
  required?: boolean;
  /** The field's id, for a `<label for>`. Default for a picker: `task_owner_id` for `task[owner_id]`. */
  inputId?: string;
  /** Show a query seen before at once, then check it with the server. Default `true`. */
  cache?: boolean;
  /** In milliseconds. Default 15000. */
  timeout?: number;
  /** Mark the query's words in the results. */
  highlight?: boolean;
  /** Morph results in place of replacing them. */
  morph?: boolean;
  /** Names of events on the document that rerun the current search. */
  refreshOn?: string | readonly string[];
  labels?: Partial<Labels>;
  autofocus?: boolean;
  disabled?: boolean;
  id?: string;
  class?: string;
  /** Data attributes of the root. `controller` and `action` add to the kit's own. */
  data?: Record<string, Scalar | object>;
  /** Other attributes of the root. */
  attributes?: Record<string, Scalar>;
  /** Shown when a search finds nothing. `false` for a list that says so itself. */
  emptyState?: Slot | false;
  /** Shown beside the retry button when a search fails. */
  errorState?: Slot;
  /** Content of the palette's button. */
  trigger?: Slot;
  /** Shown in the palette while its field is empty. */
  modalEmptyState?: Slot;
  /** More form controls. */
  filters?: Slot;
  /** First content of the frame in a palette or dropdown. */
  results?: Slot;
  /** Links and buttons that a palette or dropdown filters without a request. */
  commands?: Slot;
}

interface FrameOptions extends CommonOptions {
  url: string;
  /** Id of the frame that shows results. */
  turboFrame: string;
  /** Ask for a Turbo Stream answer. */
  turboStream?: boolean;
}

interface StreamOptions extends CommonOptions {
  url: string;
  turboFrame?: string;
  turboStream: true;
}

interface CommandOptions extends CommonOptions {
  url?: undefined;
  turboFrame?: undefined;
  turboStream?: false;
  commands: Slot;
}

interface PickOptions extends CommonOptions {
  /** Where the options come from. If it is empty or left out, they are the select's own. */
  url?: string;
  /** Id of the frame that holds the options. Without it, `url` answers with JSON or plain rows. */
  turboFrame?: string;
  turboStream?: false;
  pick: Html;
}

interface PickNameOptions extends CommonOptions {
  url: string;
  turboFrame?: string;
  turboStream?: false;
  pickName: string;
}

export type LiveSearchOptions = FrameOptions | StreamOptions | CommandOptions | PickOptions | PickNameOptions;
