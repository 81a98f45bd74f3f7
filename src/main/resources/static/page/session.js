/** @file What this tab remembers across a reload. The page works on if storage is off or full. */

/**
 * @param {string} name
 * @returns {any} undefined if there is nothing
 */
export function recall(name) {
  try {
    return JSON.parse(sessionStorage.getItem(`snell.${name}`) ?? "");
  } catch {
    return undefined;
  }
}

/**
 * @param {string} name
 * @param {unknown} value undefined to forget
 */
export function remember(name, value) {
  try {
    sessionStorage.removeItem(`snell.${name}`);
    if (value !== undefined) sessionStorage.setItem(`snell.${name}`, JSON.stringify(value));
  } catch {
    // Only a reload would notice.
  }
}
