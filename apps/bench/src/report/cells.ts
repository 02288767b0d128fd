import type { Row, Unit } from '../harness/row.js'
import type { Finding } from './judge.js'

const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format

export function amountText(value: number, unit: Unit): string {
  if (unit === 'per second') return value < 1e6 ? `${threeDigits(value)}/s` : `${threeDigits(value / 1e6)}M/s`
  if (unit === 'ms') return value < 1000 ? `${threeDigits(value)} ms` : `${threeDigits(value / 1000)} s`
  if (unit === 'bytes') return value < 1e6 ? `${threeDigits(value / 1e3)} kB` : `${threeDigits(value / 1e6)} MB`
  return String(value)
}

const ratioText = (ratio: number) => (ratio < 0.1 ? ratio.toFixed(3) : ratio.toFixed(ratio < 10 ? 2 : 1))

const SIGNS = { 'at least': '≥', above: '>', 'at most': '≤', below: '<' }

/** A finding as text, for the page and the terminal alike. What does not apply is empty. */
export function cellsOf({ title }: Row, { label, unit, against, target, ours, theirs, ratio, isMet }: Finding) {
  return {
    work: label ? `${title}: ${label}` : title,
    ours: amountText(ours, unit),
    against: against ?? '',
    theirs: theirs === undefined ? '' : amountText(theirs, unit),
    ratio: ratio ? ratioText(ratio.median) : '',
    spread: ratio && ratio.lowest < ratio.highest ? `${ratioText(ratio.lowest)}–${ratioText(ratio.highest)}` : '',
    target: target ? `${SIGNS[target[0]]} ${ratio ? target[1] : amountText(target[1], unit)}` : '',
    met: isMet === undefined ? '' : isMet ? 'yes' : '**no**',
  }
}
