/** Why a command cannot do as it was asked. The message is all that the user sees. */
export class UsageError extends Error {}
