import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type KeyboardEvent, type ReactNode, use, useId, useState } from 'react';
import { RequestTenant, useSend } from '../api/hooks.ts';
import type { Option, Source } from '../api/sources.ts';
import { usePause } from './filters.tsx';
import { UUID } from './format.ts';
import { Icon } from './icon.tsx';
import { messageOf } from './states.tsx';

const MOST_OPTIONS = 50;

interface PickerProps {
  readonly label: string;
  readonly source: Source;
  /** In a form, the name under which the chosen id is sent. */
  readonly name?: string;
  /** Left out, the picker keeps the choice itself. */
  readonly value?: string;
  readonly onChange?: (id: string, label: string) => void;
  readonly placeholder?: string;
  readonly required?: boolean;
  /** In a toolbar, where the placeholder does the label's work. */
  readonly bare?: boolean;
}

/** A combobox that searches on the server. A pasted id is taken as it is. */
export function Picker(props: PickerProps): ReactNode {
  const id = useId();
  const [chosen, setChosen] = useState<Option>();
  const [typed, setTyped] = useState<string>();
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const value = props.value ?? chosen?.id ?? '';
  const label = useLabel(props.source, value, chosen);
  const { options, note, settled } = useOptions(props.source, typed?.trim() ?? '', open);

  function close(): void {
    setOpen(false);
    setTyped(undefined);
    setActive(0);
  }

  function choose(option: Option | undefined): void {
    if (option?.disabled) return;
    setChosen(option);
    props.onChange?.(option?.id ?? '', option?.label ?? '');
    close();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !open) setOpen(true);
    else if (step) {
      const next = (active + step + options.length) % Math.max(options.length, 1);
      setActive(next);
      document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
    } else if (open && event.key === 'Enter') {
      if (typed === '' && value && active === 0) choose(undefined);
      else if (settled && options[active]) choose(options[active]);
    } else if (open && event.key === 'Escape') close();
    else return;
    event.preventDefault();
  }

  return (
    <div className="field picker">
      <label htmlFor={id} className={props.bare ? 'unseen' : undefined}>
        {props.label}
      </label>
      <div className="picker-box">
        <input
          id={id}
          role="combobox"
          autoComplete="off"
          spellCheck={false}
          required={props.required}
          placeholder={props.placeholder ?? 'Search'}
          aria-autocomplete="list"
          aria-expanded={open && options.length > 0}
          aria-controls={`${id}-list`}
          aria-activedescendant={open && options[active] ? `${id}-${active}` : undefined}
          value={typed ?? label}
          onFocus={({ target }) => target.select()}
          onClick={() => setOpen(true)}
          onBlur={() => (typed === '' && value ? choose(undefined) : close())}
          onKeyDown={onKeyDown}
          onChange={({ target }) => {
            setTyped(target.value);
            setOpen(true);
            setActive(0);
          }}
        />
        {value ? (
          <button
            type="button"
            aria-label={`Clear ${props.label}`}
            onClick={() => choose(undefined)}
          >
            <Icon name="close" />
          </button>
        ) : (
          <Icon name="swap" />
        )}
        {/* Pressing on the list must not take the focus from the input, which would close it. */}
        <div className="options" hidden={!open} onMouseDown={(event) => event.preventDefault()}>
          <ul id={`${id}-list`} role="listbox" aria-label={props.label} tabIndex={-1}>
            {open &&
              options.map((option, index) => (
                <li
                  key={option.id}
                  id={`${id}-${index}`}
                  role="option"
                  aria-selected={index === active}
                  aria-disabled={option.disabled}
                  className="two-lines"
                  onClick={() => choose(option)}
                >
                  <span>{option.label}</span>
                  {option.hint && <small>{option.hint}</small>}
                </li>
              ))}
          </ul>
          <p role="status">{open && note}</p>
        </div>
      </div>
      {props.name && <input type="hidden" name={props.name} value={value} />}
    </div>
  );
}

function useLabel(source: Source, id: string, chosen: Option | undefined): string {
  const send = useSend();
  const { data, isLoading } = useQuery({
    queryKey: [use(RequestTenant), 'label', source.key, id],
    queryFn: async () => (await source.labelOf?.(send, id)) ?? id,
    enabled: id !== '' && chosen?.id !== id,
  });
  if (chosen?.id === id) return chosen.label;
  return isLoading ? '…' : (data ?? id);
}

interface Found {
  readonly options: readonly Option[];
  readonly note: string;
  /** The options are those of the text as it stands, so Enter may take one. */
  readonly settled: boolean;
}

function useOptions(source: Source, text: string, enabled: boolean): Found {
  const send = useSend();
  const [search, setSearch] = useState('');
  usePause(text, setSearch);
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: [use(RequestTenant), 'options', source.key, search],
    queryFn: () => source.find(send, search),
    placeholderData: keepPreviousData,
    enabled,
  });
  const settled = text === search && !isPlaceholderData;
  if (UUID.test(text) && !(settled && data?.length))
    return { options: [{ id: text, label: text, hint: 'Use this id' }], note: '', settled: true };
  if (error) return { options: [], note: `${messageOf(error)} You can paste an id.`, settled };
  if (!data) return { options: [], note: 'Searching…', settled };
  const note = data.length === 0 ? 'Nothing matches.' : data.length >= 20 ? 'Type to narrow.' : '';
  return { options: data.slice(0, MOST_OPTIONS), note, settled };
}
