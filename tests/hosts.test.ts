import { hostChecks } from '@methodbox/testkit'
import { describe, test } from 'vitest'
import { HOSTS } from './hosts.fixture.js'

describe.each(Object.entries(HOSTS))('%s', (_name, start) => {
  for (const { name, run } of hostChecks(start)) test(name, run)
})
