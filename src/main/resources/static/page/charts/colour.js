/** @file Lends the style sheet's colours to the canvas. */

/**
 * @param {string} tone the name of a custom property that holds a six-digit hex colour
 * @param {number} opacity
 */
export function colour(tone, opacity = 1) {
  const hex = getComputedStyle(document.documentElement).getPropertyValue(`--${tone}`).trim();
  return (
    hex +
    Math.round(255 * opacity)
      .toString(16)
      .padStart(2, "0")
  );
}

export function font() {
  return `11px ${getComputedStyle(document.body).fontFamily}`;
}
