import { isListBox } from "../../../model/option_elements.js";
import { findOwnPart, type PickerWidget } from "../../../model/picker_widget.js";

// What the field copies from the select's computed style, as custom properties for the stylesheet.

type Look = Record<string, string>;
type Colour = [red: number, green: number, blue: number, alpha: number];

// The browser's own drop-down has this much room for its text and its arrow, beside its padding.
const NATIVE_INSETS = { start: 4, end: 18 };
// A select of several rows often has no padding, because its options have their own.
const LEAST_INSET = 4;
const LEAST_CONTRAST = 4.5;
const BLACK: Colour = [0, 0, 0, 1];
const WHITE: Colour = [255, 255, 255, 1];

const pixels = Number.parseFloat;

/** Returns the select's styles for the field to copy. They are needed only while the field shows text of its own. */
export function boxLook(select: HTMLSelectElement): Look {
  const style = getComputedStyle(select);
  return {
    "--_block": `${edgeOf(style, "top")}px ${edgeOf(style, "bottom")}px`,
    "--_start": `${insetOf(select, style, "start")}px`,
    "--_end": `${insetOf(select, style, "end")}px`,
    "--_corners": style.borderRadius,
    "--_corner": `${Math.min(8, Math.max(...style.borderRadius.split(/[ /]+/).map(pixels)))}px`,
    "--_colour": style.color,
    "--_family": style.fontFamily,
    "--_font-size": style.fontSize,
    "--_weight": style.fontWeight,
    "--_leading": style.lineHeight,
    "--_spacing": style.letterSpacing,
    "--_align": style.textAlign,
    "--_direction": style.direction,
    "--_opacity": style.opacity,
  };
}

/** The space that a `min-height` must include in addition to the select's content. */
export function roomAround(select: HTMLSelectElement): number {
  const style = getComputedStyle(select);
  const edges = edgeOf(style, "top") + edgeOf(style, "bottom");
  return Math.max(edges, 2 * LEAST_INSET) - (style.boxSizing === "border-box" ? 0 : edges);
}

/** The space between the select's text and one of its ends. */
function insetOf(select: HTMLSelectElement, style: CSSStyleDeclaration, side: "start" | "end"): number {
  const isNative = /auto|menulist|base/.test(style.appearance) && !isListBox(select);
  return Math.max(LEAST_INSET, edgeOf(style, `inline-${side}`) + (isNative ? NATIVE_INSETS[side] : 0));
}

function edgeOf(style: CSSStyleDeclaration, side: string): number {
  return (
    pixels(style.getPropertyValue(`padding-${side}`)) + pixels(style.getPropertyValue(`border-${side}-width`))
  );
}

/**
 * Returns the colours of the list and of the placeholder. The list has the select's background colour, or the colour
 * behind the select if that is transparent.
 */
export function colours(select: HTMLSelectElement, { root }: PickerWidget): Look {
  const probe = findOwnPart(root, "status") as HTMLElement;
  const layers: Colour[] = [];
  for (let at: Element | null = select; at && layers[0]?.[3] !== 1; at = at.parentElement)
    layers.unshift(toColour(getComputedStyle(at).backgroundColor, probe));
  const background = layers.reduce(layOver, canvasColour(select));
  let surface = background;
  const isDark = contrast(surface, WHITE) > contrast(surface, BLACK);
  // A mid-tone background is made darker or lighter, because headings and details would be unreadable on it.
  while (isDark ? contrast(surface, WHITE) < 13 : contrast(surface, BLACK) < 18)
    surface = layOver(surface, isDark ? [0, 0, 0, 0.1] : [255, 255, 255, 0.1]);

  // The select's text colour may be an error's red or a prompt's pale grey, so only a neutral, legible one is used.
  const colour = toColour(getComputedStyle(select).color, probe);
  const text = layOver(surface, colour);
  const isPlain = Math.max(...text.slice(0, 3)) - Math.min(...text.slice(0, 3)) < 48;
  const ink =
    isPlain && contrast(text, surface) >= LEAST_CONTRAST ? toCss(text) : isDark ? "#eceef2" : "#1c2027";
  return {
    "--_surface": toCss(surface),
    "--_ink": ink,
    "--_scheme": isDark ? "dark" : "light",
    "--_cover": isTooNarrowForButton(select) ? toCss(background) : "transparent",
    "--_prompt": toCss(faded(colour, background, isDark)),
  };
}

/** Whether the clear button has to lie over the arrow. The stylesheet keeps 3em for the text. */
function isTooNarrowForButton(select: HTMLSelectElement): boolean {
  if (isListBox(select)) return false;
  const style = getComputedStyle(select);
  const room = select.offsetWidth - insetOf(select, style, "start") - insetOf(select, style, "end");
  return room < 3 * pixels(style.fontSize) + 12;
}

/** The text colour, made paler for a placeholder as far as it stays legible on the background. */
function faded([red, green, blue, alpha]: Colour, background: Colour, isDark: boolean): Colour {
  let colour = layOver(background, [red, green, blue, alpha * 0.6]);
  // The margin allows for rounding. Black or white has a contrast of at least 4.58 with any background.
  while (contrast(colour, background) < LEAST_CONTRAST + 0.07)
    colour = layOver(colour, isDark ? [255, 255, 255, 0.05] : [0, 0, 0, 0.05]);
  return colour;
}

function canvasColour(element: Element): Colour {
  const { colorScheme } = getComputedStyle(element);
  const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
  const isDark = colorScheme.includes("dark") && (prefersDark || !colorScheme.includes("light"));
  return isDark ? [18, 18, 18, 1] : WHITE;
}

const inSrgb = new Map<string, string>();

// A colour in another space, such as Tailwind's oklch, is turned into sRGB by the browser's own mixing. The result is
// kept, because each mixing has the browser work out styles again.
function toColour(computed: string, probe: HTMLElement): Colour {
  if (!computed.startsWith("rgb") && !inSrgb.get(computed)) {
    probe.style.caretColor = `color-mix(in srgb, ${computed}, ${computed})`;
    inSrgb.set(computed, getComputedStyle(probe).caretColor);
  }
  const text = inSrgb.get(computed) ?? computed;
  const [red = 0, green = 0, blue = 0, alpha = 1] = text.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
  const scale = text.startsWith("rgb") ? 1 : 255;
  const channel = (value: number): number => Math.min(255, Math.max(0, value * scale));
  return [channel(red), channel(green), channel(blue), alpha];
}

function layOver(under: Colour, [red, green, blue, alpha]: Colour): Colour {
  const mix = (over: number, below: number): number => over * alpha + below * (1 - alpha);
  return [mix(red, under[0]), mix(green, under[1]), mix(blue, under[2]), 1];
}

/** The contrast ratio as WCAG defines it. */
function contrast(a: Colour, b: Colour): number {
  const linear = (value: number): number => (value <= 10 ? value / 3294 : (value / 269 + 0.0521) ** 2.4);
  const [first, second] = [a, b].map(
    ([red, green, blue]) => 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05,
  ) as [number, number];
  return Math.max(first, second) / Math.min(first, second);
}

function toCss([red, green, blue]: Colour): string {
  return `rgb(${[red, green, blue].map(Math.round).join(" ")})`;
}
