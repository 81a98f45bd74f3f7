/** @file Ratchets whose inventories are written as shares of the capacity, as contracts often do. */

import { plain } from "../format.js";

/** @import { Reading } from "./reader.js" */

/**
 * Asks what the inventories are if they end at 1 or 100, or below, and the capacity is far larger.
 * @param {Reading} reading
 * @param {unknown} capacity
 * @param {string | undefined} answer to the question `shares`
 * @returns {Reading}
 */
export function withCapacityShares(reading, capacity, answer) {
  const { rows, questions, notes } = reading;
  const highest = Math.max(...rows.map(({ values }) => values[0]));
  const full = highest <= 1 ? 1 : 100;
  if (highest <= 0 || highest > full) return reading;
  if (typeof capacity !== "number") {
    const note =
      "These are taken as volumes. For shares of the capacity, enter the capacity first.";
    return { ...reading, notes: [...notes, note] };
  }
  if (capacity <= 2 * highest) return reading;

  /** @param {number} share */
  const volume = (share) => Number(((share / full) * capacity).toPrecision(12));
  const question = {
    id: "shares",
    text: "What are the inventories?",
    options: [
      { id: "yes", text: `Shares of the capacity: up to ${plain(volume(highest))}` },
      { id: "no", text: `Volumes: up to ${plain(highest)}` },
    ],
  };
  const scaled = rows.map(({ values: [share, ...rates] }) => ({
    values: [volume(share), ...rates],
  }));
  return {
    ...reading,
    questions: [...questions, question],
    rows: { yes: scaled, no: rows }[answer ?? ""] ?? [],
  };
}
