import { type ComponentProps, createContext, type ReactNode, use, useId, useState } from 'react';
import { noticeLogout, readAgain } from '../api/cache.ts';
import { extensionsOf, type Send } from '../api/client.ts';
import { useSend } from '../api/hooks.ts';
import { messageOf, Notice } from './states.tsx';
import { toast } from './toasts.tsx';

export interface Values {
  text(name: string): string;
  all(name: string): string[];
  has(name: string): boolean;
}

export interface FormProps {
  readonly submit: string;
  readonly save: (send: Send, values: Values) => Promise<unknown>;
  /** Said once it is saved. */
  readonly done?: string;
  readonly onDone?: () => void;
  readonly onCancel?: () => void;
  readonly danger?: boolean;
  readonly children?: ReactNode;
}

const Fault = createContext<{ field?: string | undefined; noticeId?: string }>({});

function valuesOf(form: HTMLFormElement): Values {
  const data = new FormData(form);
  const all = (name: string): string[] =>
    data.getAll(name).filter((value) => typeof value === 'string');
  return { all, text: (name) => all(name)[0] ?? '', has: (name) => data.has(name) };
}

/** The fields hold their own text and are never reset, so a failed save keeps what was typed. */
export function Form(props: FormProps): ReactNode {
  const send = useSend();
  const noticeId = useId();
  const [saving, setSaving] = useState(false);
  const [error, setError] = useState<unknown>();

  async function save(form: HTMLFormElement): Promise<void> {
    setSaving(true);
    setError(undefined);
    try {
      await props.save(send, valuesOf(form));
      props.onDone?.();
      if (props.done) toast(props.done);
      await readAgain();
    } catch (failure) {
      setError(failure);
      noticeLogout(failure);
      const field = form.elements.namedItem(extensionsOf(failure).field ?? '');
      if (field instanceof HTMLElement) field.focus();
    } finally {
      setSaving(false);
    }
  }

  return (
    <form
      className="form"
      onSubmit={(event) => {
        event.preventDefault();
        if (!saving) void save(event.currentTarget);
      }}
    >
      <Fault value={{ field: extensionsOf(error).field, noticeId }}>{props.children}</Fault>
      {error !== undefined && (
        <Notice tone="bad">
          <span id={noticeId}>{messageOf(error)}</span>
        </Notice>
      )}
      <div className="form-actions">
        {props.onCancel && (
          <button type="button" className="button" onClick={props.onCancel}>
            Cancel
          </button>
        )}
        <button className={`button ${props.danger ? 'danger' : 'primary'}`} aria-disabled={saving}>
          {props.submit}
        </button>
      </div>
    </form>
  );
}

interface Labelled {
  readonly label: ReactNode;
  readonly hint?: ReactNode;
}

export function Field({ label, hint, ...input }: Labelled & ComponentProps<'input'>): ReactNode {
  const id = useId();
  const { field, noticeId } = use(Fault);
  const invalid = field !== undefined && field === input.name;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        aria-invalid={invalid}
        aria-describedby={invalid ? noticeId : hint ? `${id}-hint` : undefined}
        {...input}
      />
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export function Choice({ label, hint, ...input }: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" {...input} />
      <span className="two-lines">
        <span>{label}</span>
        {hint && <small>{hint}</small>}
      </span>
    </label>
  );
}
