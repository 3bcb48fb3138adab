import { type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { Form, type FormProps } from './form.tsx';
import { Icon, type IconName } from './icon.tsx';

interface DialogProps {
  readonly title: string;
  /** Without it, the dialog cannot be dismissed. */
  readonly onClose?: () => void;
  readonly className?: string;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. The browser traps the focus, and gives it back. */
export function Dialog({ title, onClose, className = 'dialog', children }: DialogProps): ReactNode {
  const id = useId();
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={element}
      className={className}
      aria-labelledby={id}
      closedby={onClose ? 'closerequest' : 'none'}
      onCancel={(event) => {
        event.preventDefault();
        onClose?.();
      }}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}

type FormDialogProps = Omit<FormProps, 'onCancel'> & { readonly title: string };

export function FormDialog(props: FormDialogProps & { onClose: () => void }): ReactNode {
  const { title, onClose, onDone, ...form } = props;
  const finish = (): void => {
    onClose();
    onDone?.();
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <Form {...form} onCancel={onClose} onDone={finish} />
    </Dialog>
  );
}

interface ActionProps extends Omit<FormDialogProps, 'submit'> {
  readonly label: string;
  readonly submit?: string;
  readonly icon?: IconName;
  /** `row` is the small one, whose name for a screen reader also says which row it is in. */
  readonly look?: 'primary' | 'plain' | 'row';
}

/** A button that asks, in a dialog, before it changes something. */
export function Action({ label, icon, look = 'plain', ...dialog }: ActionProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className={`button ${look}`}
        aria-label={look === 'row' ? dialog.title.replace(/\?$/, '') : undefined}
        onClick={() => setOpen(true)}
      >
        {icon && <Icon name={icon} />}
        {label}
      </button>
      {open && <FormDialog submit={label} {...dialog} onClose={() => setOpen(false)} />}
    </>
  );
}
