import { type ReactNode, useSyncExternalStore } from 'react';
import { Icon } from './icon.tsx';

interface Toast {
  readonly text: string;
  readonly tone: 'good' | 'bad';
}

const SHOWN_FOR_MS = 5000;

let current: Toast | undefined;
const listeners = new Set<() => void>();

function show(next: Toast | undefined): void {
  current = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A failure stays until it is dismissed. */
export function toast(text: string, tone: Toast['tone'] = 'good'): void {
  const next = { text, tone };
  show(next);
  if (tone === 'good') setTimeout(() => current === next && show(undefined), SHOWN_FOR_MS);
}

export function Toasts(): ReactNode {
  const shown = useSyncExternalStore(subscribe, () => current);
  return (
    <div className="toasts" aria-live="polite">
      {shown && (
        <div className={`toast ${shown.tone}`}>
          <Icon name={shown.tone === 'good' ? 'check' : 'alert'} />
          <span>{shown.text}</span>
          <button type="button" aria-label="Dismiss" onClick={() => show(undefined)}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
