import { OURS } from '../harness/row.js'
import { summarize } from '../harness/statistics.js'
import type { Measured } from '../harness/store.js'
import { amountText } from './cells.js'
import { seriesOf } from './judge.js'

const WIDTH = 720
const [LEFT, RIGHT, TOP, PITCH, BAR] = [150, 100, 76, 32, 20]

// It has a background of its own, since a page may be dark while the system is light.
const STYLE = `
text { font: 14px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #1f2328 }
.title { font-size: 17px } .title, .ours text { font-weight: 600 } .note { font-size: 12px; fill: #59636e }
.card { fill: #fff; stroke: #d1d9e0 } .bar { fill: #aab4bf } .ours .bar { fill: #2f81f7 } .range { stroke: #1f2328 }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc } .note { fill: #9198a1 }
  .card { fill: #0d1117; stroke: #3d444d } .bar { fill: #59636e } .range { stroke: #f0f6fc }
}
`

const escaped = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

/** Requests per second as bars from zero, the fastest first, each with the range of its rounds. */
export function drawChart({ row, samples, environment }: Measured): string {
  const bars = row.contenders
    .map(({ name }) => ({ name, ...summarize(seriesOf(samples, name, 'rate')) }))
    .sort((a, b) => b.median - a.median)
  const most = Math.max(...bars.map(({ highest }) => highest))
  const lengthOf = (rate: number) => Math.round((rate / most) * (WIDTH - LEFT - RIGHT))
  const height = TOP + bars.length * PITCH + 36
  const drawn = bars.map(
    ({ name, median, lowest, highest }, index) =>
      `<g${name === OURS ? ' class="ours"' : ''} transform="translate(${LEFT} ${TOP + index * PITCH})">
  <text x="-10" y="15" text-anchor="end">${escaped(name)}</text>
  <rect class="bar" width="${lengthOf(median)}" height="${BAR}" rx="2"/>
  <path class="range" fill="none" d="M${lengthOf(lowest)} 6v8m0-4H${lengthOf(highest)}m0-4v8"/>
  <text x="${lengthOf(highest) + 8}" y="15">${amountText(median, 'per second')}</text>
</g>`,
  )
  const machine = `${environment.runtimes[0]}, ${environment.hardware}`
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
<title>Requests per second: ${escaped(bars.map(({ name, median }) => `${name} ${Math.round(median)}`).join(', '))}</title>
<style>${STYLE}</style>
<rect class="card" x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8"/>
<text class="title" x="20" y="32">A small POST with validation on</text>
<text class="note" x="20" y="53">Requests per second; more is better. Bars are medians, and lines run from the slowest round to the fastest.</text>
${drawn.join('\n')}
<text class="note" x="20" y="${height - 16}">${escaped(machine)}</text>
</svg>
`
}
