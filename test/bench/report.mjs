export async function timeOf(action) {
  const start = performance.now()
  await action()
  return performance.now() - start
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** @param goal the highest ratio that is wanted, if there is one */
export function comparison(measure, unit, value, [peer, peerValue], goal) {
  const ratio = value / peerValue
  const shown = (number) => `${number.toFixed(number < 100 ? 1 : 0)} ${unit}`
  const verdict = goal === undefined ? '' : `${goal}${ratio <= goal ? '' : ' (missed)'}`
  return [measure, shown(value), `${peer}: ${shown(peerValue)}`, ratio.toFixed(ratio < 0.1 ? 3 : 2), verdict]
}

export function printTable(comparisons) {
  const rows = [['Measure', 'Result', 'Against', 'Ratio', 'Goal'], ...comparisons]
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
  const lines = rows.toSpliced(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  )
  for (const cells of lines) console.log(`| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
}
