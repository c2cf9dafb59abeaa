// Made-up content, enough to overflow each scroller.
export const PLACES = [
  "Salt marsh",
  "Lighthouse",
  "Causeway",
  "North dunes",
  "Harbour wall",
  "Seal rocks",
  "Old ferry",
  "Reed beds",
  "Shingle spit",
  "Chalk cliffs",
  "Oyster creek",
  "Wreck point",
];

export const HOURS = [6, 8, 10, 12, 14, 16, 18, 20, 22];

export const PROGRAM = `// The tide rises and falls about twice a day, so a sine wave comes close enough.
const PERIOD = 12.42;

export function heightAt(hour, { mean, range, highWater }) {
  const angle = (2 * Math.PI * (hour - highWater)) / PERIOD;
  return mean + (range / 2) * Math.cos(angle);
}

export function isCausewayOpen(hour, harbour) {
  return harbour.causewayHeight > heightAt(hour, harbour) + harbour.margin;
}

export function listCrossings(hours, harbour) {
  const open = hours.filter((hour) => isCausewayOpen(hour, harbour));
  return open.map((hour) => ({ hour, height: heightAt(hour, harbour) }));
}

const harbour = { mean: 2.6, range: 4, highWater: 4, causewayHeight: 2, margin: 0.3 };
console.table(listCrossings([6, 8, 10, 12, 14, 16, 18, 20, 22], harbour));`;

export const ARABIC_PLACES = [
  "الميناء",
  "المنارة",
  "الشاطئ",
  "الخليج",
  "الجزيرة",
  "الكثبان",
  "الصخور",
  "المرسى",
  "السوق",
  "القلعة",
  "الوادي",
  "الواحة",
];

export const CHAT = [
  "Low tide is at ten.",
  "Meet at the harbour wall?",
  "Yes. Bring boots.",
  "And the flask.",
  "Is the causeway open?",
  "Until noon.",
  "Then we start there.",
  "See you at nine.",
];
