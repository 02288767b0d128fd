import { type Mode, PARSE, PARSE_UNFILLED } from '../reshape/mode.js'
import { hasOnlyPlainDefaults } from '../reshape/plain-defaults.js'
import type { Check, Node } from '../tree/node.js'
import { Trait } from '../tree/traits.js'
import type { Tree } from '../tree/tree.js'
import { quickCheck, writeQuickCheck } from './quick-check.js'
import { isUsual } from './usual.js'

const unfilledChecks = new WeakMap<Tree, Check | undefined>()

/** Whether a value has to be checked a second time, once its undeclared keys are gone. */
export const needsSecondCheck = ({ traits }: Node): boolean => Boolean(traits & Trait.fragile && traits & Trait.keys)

/**
 * A quick check of input just as it comes: a key that has a default may be absent. What it accepts is parsed in one
 * more pass, which fills, strips and decodes. Not every schema allows that.
 */
export function inputCheck(tree: Tree): Check | undefined {
  const { root } = tree
  if (needsSecondCheck(root)) return undefined
  if (!(root.traits & Trait.default)) return quickCheck(root)
  if (!unfilledChecks.has(tree)) {
    const isFilled = (node: Node) => tree.shape([node]).makeDefault !== undefined
    const isPossible = isUsual(root) && hasOnlyPlainDefaults(tree.shape()) && !isFilled(root)
    unfilledChecks.set(tree, isPossible ? writeQuickCheck(root, isFilled) : undefined)
  }
  return unfilledChecks.get(tree)
}

/** The mode of the last pass of `parse`. */
export const parseMode = (tree: Tree): Mode =>
  tree.root.traits & Trait.default && inputCheck(tree) ? PARSE_UNFILLED : PARSE
