import { at } from "../../support/pages.js";

const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="teal"/></svg>')}`;
const GROUPS = {
  North: ["Norway", "Iceland", "Sweden", "Finland"],
  South: ["Italy", "Spain", "Greece", "Malta", "Portugal", "Cyprus", "San Marino", "Croatia", "Albania"],
};

/** The first `picked` options are selected. */
export function countries(picked) {
  let place = 0;
  const option = (name) => {
    const extras = name === "Iceland" ? `data-pick-image="${PICTURE}" data-pick-detail="Reykjavík"` : "";
    return `<option ${place++ < picked ? "selected" : ""} ${extras}>${name}</option>`;
  };
  const groups = Object.entries(GROUPS).map(
    ([label, names]) => `<optgroup label="${label}">${names.map(option).join("")}</optgroup>`,
  );
  return `<option value="">Choose</option>${groups.join("")}`;
}

/**
 * Serves all cases of a host on one page, and returns its address, or nothing if the host is not installed. With
 * `chips`, the selects are multiple and have that many picks. They are plain until the page's `enhance()` is called.
 */
export async function serveHost(site, host, { chips, root = "" } = {}) {
  const select = (attributes = "", isBlank = false) =>
    `<select aria-label="Country" ${chips ? "multiple" : ""} ${attributes}>${countries(isBlank ? 0 : (chips ?? 1))}</select>`;
  const cases = Object.entries(host.cases(select)).map(
    ([name, markup]) => `<div data-case="${name}">${markup}</div>`,
  );
  const body = `<body class="${host.body ?? ""}"><div data-cases>${cases.join("")}</div></body>`;
  const css = await host.css(body);
  if (css === undefined) return undefined;

  const path = `/host/${site.version++}`;
  const page = `<!doctype html><html lang="en" ${root}><title>Host</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="/kit.css"><style>${css}</style>
    <style>
      [data-cases] { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(400px, 100%), 1fr)) }
      [data-case] { padding: 12px }
    </style>
    <script src="/probe.js"></script><script src="/host.js"></script>
    <script type="importmap">{ "imports": { "@hotwired/stimulus": "/stimulus.js" } }</script>${body}`;
  site.assets["/host.js"] = "e2e/theming/hosts/in_page.js";
  site.assets["/picker.js"] = "dist/picker.js";
  // Frameworks draw their arrows with data: URLs.
  const policy = { "Content-Security-Policy": "default-src 'self' 'unsafe-inline' data:" };
  site.always(at(path), (request) => request.send(page, 200, policy));
  return site.origin + path;
}
