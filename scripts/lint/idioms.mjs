const STATEMENTS = 'ExpressionStatement > *, ForStatement > .init, ForStatement > .update'
const LISTED = 'ArrayExpression:not(:has(> SpreadElement))'

/** Ways of putting several thoughts on one line, for `no-restricted-syntax`. The minifier saves the bytes. */
export const COMPRESSED_IDIOMS = [
  {
    selector: `AssignmentExpression:not(${STATEMENTS})`,
    message: 'Give this assignment a statement of its own.',
  },
  {
    selector: 'SequenceExpression',
    message: 'Write statements in place of the comma operator.',
  },
  {
    selector: `:matches([id.type=ArrayPattern], AssignmentExpression[left.type=ArrayPattern]) > ${LISTED}`,
    message: 'Set each value by itself, not through a tuple.',
  },
  {
    selector: 'ConditionalExpression > ConditionalExpression',
    message: 'Write `if` statements or a lookup in place of a nested ternary.',
  },
]
