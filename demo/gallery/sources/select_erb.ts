import { list, pair, ruby } from "./ruby.js";

type Attributes = Record<string, string | true>;

interface Option {
  label: string;
  attributes: Attributes;
}

// These read the gallery's own samples, and not any HTML.
const SELECT = /^( *)<select\b([^>]*)>(.*?)<\/select>/gms;
const GROUP = /<optgroup label="(.*?)">(.*?)<\/optgroup>/gs;
const OPTION = /<option\b([^>]*)>(.*?)<\/option>/g;
const ATTRIBUTE = /([\w-]+)(?:=(["'])(.*?)\2)?/g;

/** The markup, with each select written as a call to Rails' `select_tag`. */
export function selectErbSource(markup: string): string {
  return markup.replace(SELECT, (_, margin, attributes, content) =>
    `<%= ${selectTag(readAttributes(attributes), content)} %>`.replace(/^/gm, margin),
  );
}

function selectTag({ name, ...attributes }: Attributes, content: string): string {
  const blank = readOptions(content).find(isBlank);
  const settings = { ...(blank && { include_blank: blank.label }), ...withData(attributes) };
  const pairs = Object.entries(settings).map((entry) => pair(...entry));
  return `select_tag${list("(", [ruby(name), optionTags(content), ...pairs], ")")}`;
}

function optionTags(content: string): string {
  const groups = [...content.matchAll(GROUP)].map(([, label, inner = ""]) => [label, choices(inner)]);
  const selected = readOptions(content)
    .filter(({ attributes }) => attributes.selected)
    .map(({ label, attributes }) => attributes.value ?? label);
  const [helper, items] = groups.length
    ? ["grouped_options_for_select", groups]
    : ["options_for_select", choices(content)];
  if (items.length === 0) return "nil";
  return `${helper}${list("(", [ruby(items), ...(selected.length ? [ruby(selected)] : [])], ")")}`;
}

function choices(content: string): unknown[] {
  return readOptions(content)
    .filter((option) => !isBlank(option))
    .map(({ label, attributes: { value = label, selected: _, ...others } }) => {
      if (Object.keys(others).length > 0) return [label, value, withData(others)];
      return value === label ? label : [label, value];
    });
}

/** Gathers the `data-` attributes in one hash, as Rails apps write them. */
function withData(attributes: Attributes): object {
  const entries = Object.entries(attributes);
  const data = entries
    .filter(([name]) => name.startsWith("data-"))
    .map(([name, value]) => [
      name.slice("data-".length).replaceAll("-", "_"),
      /^(true$|\d+$|\{)/.test(String(value)) ? JSON.parse(String(value)) : value,
    ]);
  const plain = Object.fromEntries(entries.filter(([name]) => !name.startsWith("data-")));
  return data.length > 0 ? { ...plain, data: Object.fromEntries(data) } : plain;
}

function isBlank({ attributes }: Option): boolean {
  return attributes.value === "";
}

function readOptions(content: string): Option[] {
  return [...content.matchAll(OPTION)].map(([, attributes = "", label = ""]) => ({
    label,
    attributes: readAttributes(attributes),
  }));
}

function readAttributes(text: string): Attributes {
  return Object.fromEntries([...text.matchAll(ATTRIBUTE)].map(([, name, , value]) => [name, value ?? true]));
}
