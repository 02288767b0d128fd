/** A failure that is meant for the caller. Anything else that is thrown is answered with a fixed message. */
export class Exception extends Error {
  readonly code: number
  readonly data: unknown

  /** `code` is -32000 and `data` is null unless they are given. */
  constructor(message?: string, code?: number, data?: unknown)
  /** The order in ServiceBox's manual. `data` is `{}` unless it is given. */
  constructor(code: number, message: string, data?: unknown)
  constructor(first: string | number = '', second?: string | number, data?: unknown) {
    const isCodeFirst = typeof first === 'number'
    super(isCodeFirst ? String(second ?? '') : first)
    this.code = isCodeFirst ? first : Number(second ?? -32000)
    this.data = data !== undefined ? data : isCodeFirst ? {} : null
  }
}

/** -32700: the body is not JSON. */
export class ParseException extends Exception {
  constructor(data?: unknown) {
    super('Parse error', -32700, data)
  }
}

/** -32600: the body is not a call or a batch of calls. */
export class InvalidRequestException extends Exception {
  constructor(data?: unknown) {
    super('Invalid request', -32600, data)
  }
}

/** -32601: the service has no such method. */
export class MethodNotFoundException extends Exception {
  constructor(data?: unknown) {
    super('Method not found', -32601, data)
  }
}

/** -32602: the params do not fit the contract. */
export class InvalidParamsException extends Exception {
  constructor(data?: unknown) {
    super('Invalid params', -32602, data)
  }
}

/** -32603: the service has failed. */
export class InternalErrorException extends Exception {
  constructor(data?: unknown) {
    super('Internal error', -32603, data)
  }
}
