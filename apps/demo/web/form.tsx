import type { CallError } from '@methodbox/client'
import { type ComponentProps, createContext, type ReactNode, use, useEffect, useId, useRef } from 'react'
import { problemsOf } from './problems.js'

const Problems = createContext<ReturnType<typeof problemsOf>>({})

interface FormProps {
  className: string
  error: CallError | null
  onSubmit(values: Record<string, string>): void
  children: ReactNode
}

/** A form that leaves checking to the method's contract, and shows each issue beside its `Field`. */
export function Form({ className, error, onSubmit, children }: FormProps) {
  const form = useRef<HTMLFormElement>(null)
  const problems = problemsOf(error)
  useEffect(() => {
    if (error) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
  }, [error])
  return (
    <form
      ref={form}
      className={className}
      noValidate
      onSubmit={(event) => {
        event.preventDefault()
        onSubmit(Object.fromEntries([...new FormData(event.currentTarget)].map(([name, text]) => [name, `${text}`])))
      }}
    >
      <Problems value={problems}>{children}</Problems>
      <Problem>{problems.form}</Problem>
    </form>
  )
}

interface FieldProps extends ComponentProps<'input'> {
  name: string
  label: string
  hint?: string | undefined
  /** What it holds at first, and again whenever this changes. */
  value?: string
}

export function Field({ label, hint, value = '', ...input }: FieldProps) {
  const id = useId()
  const element = useRef<HTMLInputElement>(null)
  useEffect(() => {
    if (element.current) element.current.value = value
  }, [value])
  const problem = use(Problems)[input.name]
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input ref={element} id={id} aria-invalid={!!problem} aria-describedby={`${id}-note`} {...input} />
      <div id={`${id}-note`}>{problem ? <Problem>{problem}</Problem> : hint && <p className="hint">{hint}</p>}</div>
    </div>
  )
}

export function Problem({ children }: { children: ReactNode }) {
  return children ? (
    <p className="problem" role="alert" lang={navigator.language}>
      {children}
    </p>
  ) : null
}

/** A double click counts once. While it is `off` it keeps the keyboard's focus, which `disabled` would lose. */
export function Button({ off, onClick, ...rest }: { off?: boolean } & ComponentProps<'button'>) {
  return (
    <button
      type="button"
      aria-disabled={off}
      onClick={(event) => (off || event.detail > 1 ? event.preventDefault() : onClick?.(event))}
      {...rest}
    />
  )
}
