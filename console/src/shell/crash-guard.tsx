import { Component, type ReactNode } from 'react';
import { ROOT } from '../addresses.ts';
import { Entry } from '../pages/entry/entry.tsx';

/** A fault in drawing a page would otherwise leave the window blank. */
export class CrashGuard extends Component<{ children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override render(): ReactNode {
    if (!this.state.crashed) return this.props.children;
    return (
      <Entry title="This page could not be shown" about="The browser’s console has the details.">
        <a className="button primary" href={ROOT.href}>
          Start again
        </a>
      </Entry>
    );
  }
}
