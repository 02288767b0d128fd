import type { CallError } from '@methodbox/client'
import { useMutation } from '@tanstack/react-query'
import { useState } from 'react'
import { client } from './api.js'
import { Dialog } from './dialog.js'
import { Button, Field, Form } from './form.js'
import { token } from './token.js'

export interface AccountRequest {
  isNew: boolean
  /** What the traveller was doing, to go on with once they are in. */
  resume?: () => void
}

/** Signs up or logs in. */
export function AccountDialog({ request, onClose }: { request: AccountRequest; onClose(): void }) {
  const [isNew, setIsNew] = useState(request.isNew)
  const enter = useMutation<{ token: string }, CallError, Record<string, string>>({
    // The password is among its variables.
    gcTime: 0,
    async mutationFn({ username = '', password = '' }) {
      if (isNew) await client.api.users.create({ username, password })
      return client.api.users.login({ username, password }).catch((error) => {
        // The account is there by now, so the next try must not sign up again.
        setIsNew(false)
        throw error
      })
    },
  })

  function onSuccess(session: { token: string }): void {
    token.set(session.token)
    onClose()
    request.resume?.()
  }

  return (
    <Dialog title={isNew ? 'Create your account' : 'Welcome back'} onClose={onClose}>
      <Form className="stack" error={enter.error} onSubmit={(values) => enter.mutate(values, { onSuccess })}>
        <Field name="username" label="Username" autoComplete="username" autoCapitalize="none" spellCheck={false} />
        <Field
          name="password"
          label="Password"
          type="password"
          autoComplete={isNew ? 'new-password' : 'current-password'}
          hint={isNew ? 'At least 8 characters.' : undefined}
        />
        <Button type="submit" className="primary" off={enter.isPending}>
          {isNew ? 'Sign up' : 'Log in'}
        </Button>
      </Form>
      <p className="switch">
        {isNew ? 'Been here before?' : 'New here?'}{' '}
        <Button
          className="link"
          off={enter.isPending}
          onClick={() => {
            enter.reset()
            setIsNew(!isNew)
          }}
        >
          {isNew ? 'Use your account' : 'Create an account'}
        </Button>
      </p>
    </Dialog>
  )
}
