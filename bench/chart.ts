/** One bar: how many times as fast sahc is as `peer`. */
export interface Bar {
  readonly title: string;
  readonly peer: string;
  readonly ratio: number;
}

const [left, plotWidth, rowHeight, top] = [170, 360, 28, 44];

/** An SVG bar chart of speed relative to the fastest peer, with a line where the two are level. */
export function chartOf(bars: readonly Bar[], subject: string): string {
  const unit = plotWidth / Math.max(2, ...bars.map(({ ratio }) => ratio));
  const bottom = top + bars.length * rowHeight;
  const rows = bars.map(({ title, peer, ratio }, index) => {
    const y = top + index * rowHeight;
    const width = Math.round(ratio * unit);
    return `<text x="${left - 8}" y="${y + 15}" text-anchor="end">${title}</text>
<rect x="${left}" y="${y}" width="${width}" height="20" fill="${ratio >= 1 ? "#2a78b5" : "#c9632b"}"/>
<text x="${left + Math.max(width, unit) + 6}" y="${y + 15}">${ratio.toFixed(2)}× ${peer}</text>`;
  });
  const level = Math.round(left + unit);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 660 ${bottom + 26}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${left}" y="24" font-weight="bold">Speed of sahc, relative to the fastest peer on each ${subject}</text>
${rows.join("\n")}
<path d="M${level} ${top - 6}V${bottom}" stroke="#222" stroke-dasharray="3 3"/>
<text x="${level}" y="${bottom + 16}" text-anchor="middle">level</text>
</svg>
`;
}
