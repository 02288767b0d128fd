import { createIssue, type Issue, type LocalizedText } from '@methodbox/errors'
import type { Fields } from '../fields.js'
import type { Node } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'

/** One search for the issues of a value. */
export interface Search {
  readonly tree: Tree
  /** The recursive schemas that have been gone into, each with its path. Two keywords may lead to the same one. */
  visited?: Set<string> | undefined
}

/** A value that is known not to fit a node. */
export interface Misfit extends Search {
  readonly node: Node
  readonly value: unknown
  readonly path: string
  /** The `errorMessage` for this place in the value. */
  readonly text: LocalizedText | undefined
}

export function issueAt(at: Misfit, keyword: string, params: Fields, text = at.text): Issue {
  return createIssue({ keyword, instancePath: at.path, schemaPath: `${at.node.path}/${keyword}`, params }, text)
}
