/** A finite number's shortest decimal form, as digits and a power of ten. */
function decimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e')
  const [whole = '', fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), Number(exponent) - fraction.length]
}

/** Divisibility of the decimals that people wrote. In binary, 0.07 is no multiple of 0.01. */
export function multipleOfTest(step: number): (value: number) => boolean {
  const [stepDigits, stepExponent] = decimal(step)
  const scale = 10 ** Math.max(0, -stepExponent)
  const scaledStep = Math.round(step * scale)
  return (value) => {
    const scaled = Math.round(value * scale)
    // Up to 15 digits a double tells all decimals apart, so this is exact, and far quicker.
    if (scale <= 1e22 && Math.abs(scaled) < 1e15) return scaled / scale === value && scaled % scaledStep === 0
    if (!Number.isFinite(value)) return false
    const [digits, exponent] = decimal(value)
    const shift = 10n ** BigInt(Math.abs(exponent - stepExponent))
    return exponent >= stepExponent ? (digits * shift) % stepDigits === 0n : digits % (stepDigits * shift) === 0n
  }
}
