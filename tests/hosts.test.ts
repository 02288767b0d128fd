import { hostChecks } from '@methodbox/testkit'
import { describe, test } from 'vitest'
import { HOSTS, OTHER_HOSTS } from './hosts.fixture.js'

describe.each(Object.keys(HOSTS).filter((host) => !OTHER_HOSTS.includes(host)))('%s', (host) => {
  for (const { name, run } of hostChecks(HOSTS[host])) test(name, run)
})
