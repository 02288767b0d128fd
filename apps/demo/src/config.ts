import { parse, type Static, StringEnum, Type, ValidationError } from '@methodbox/value'
import { StartupError } from './startup-error.js'

const Config = Type.Object({
  PORT: Type.Integer({
    minimum: 0,
    maximum: 65_535,
    default: 3000,
    errorMessage: 'must be a whole number from 0 to 65535',
  }),
  HOST: Type.String({ default: '127.0.0.1' }),
  FRAMEWORK: StringEnum(['express', 'koa'], { default: 'express', errorMessage: 'must be express or koa' }),
  DATA_DIR: Type.String({ default: 'data' }),
  DATABASE_URL: Type.Optional(
    Type.String({
      pattern: '^postgres(ql)?://',
      errorMessage: 'must be a URL such as postgres://user:password@host:5432/database',
    }),
  ),
  TRUST_PROXY: Type.Integer({
    minimum: 0,
    maximum: 10,
    default: 0,
    errorMessage: 'must be the number of proxies in front of the service, from 0 to 10',
  }),
  LOG_LEVEL: StringEnum(['trace', 'debug', 'info', 'warn', 'error', 'silent'], {
    default: 'info',
    errorMessage: 'must be trace, debug, info, warn, error or silent',
  }),
})

export type Config = Static<typeof Config>

/** The settings in an environment. Every mistake is named by its variable; no value is repeated, as one may be secret. */
export function readConfig(env: NodeJS.ProcessEnv): Config {
  // Compose turns an unset variable into an empty one, and a file saved on Windows leaves a carriage return.
  const given = Object.entries(env).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : []))
  try {
    return parse(Config, Object.fromEntries(given), { convert: true })
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error
    const mistakes = new Set(error.issues.map((issue) => `${issue.instancePath.slice(1)} ${issue.message}.`))
    throw new StartupError([...mistakes].join(' '))
  }
}
