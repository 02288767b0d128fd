/** Circles among the files, each as a path that ends where it began. There is at least one for each tangle. */
export function circlesIn(files, importsOf) {
  const circles = []
  const seen = new Set()
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file])
    if (seen.has(file)) return
    seen.add(file)
    for (const next of new Set(importsOf(file))) visit(next, [...path, file])
  }
  for (const file of files) visit(file, [])
  return circles
}
