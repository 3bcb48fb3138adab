import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ObjectsDocument, ShareableDocument } from '../../api/generated/operations.ts';
import { useRead } from '../../api/hooks.ts';
import { useViewer } from '../../shell/viewer.ts';
import { Filter, Search, useFilters } from '../../ui/filters.tsx';
import { Page } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { Pager, Table } from '../../ui/table.tsx';

export function Objects(): ReactNode {
  const query = useRead(ShareableDocument, {});
  const asked = useFilters().text('model');
  return (
    <Page title="Objects" about="Choose one to see its access, or to share it.">
      <div className="card">
        <Loaded query={query}>
          {({ shareableModels }) => {
            const names = (shareableModels ?? [])
              .filter(({ name, canInspectAny }) => canInspectAny || name === asked)
              .map(({ name }) => name);
            const model = asked ?? names[0];
            if (model === undefined) {
              return (
                <Empty icon="box" title="Nothing to share yet">
                  Objects appear here when their model takes grants.
                </Empty>
              );
            }
            return (
              <>
                <div className="toolbar">
                  <Search label="Search, or paste an id" />
                  <Filter name="model" label="Model" options={names.map((name) => [name, name])} />
                </div>
                <ObjectList key={model} model={model} />
              </>
            );
          }}
        </Loaded>
      </div>
    </Page>
  );
}

function ObjectList({ model }: { model: string }): ReactNode {
  const { at } = useViewer();
  const filters = useFilters();
  const variables = { model, search: filters.text('q'), after: filters.after };
  const query = useRead(ObjectsDocument, variables, { keepRows: true });
  return (
    <Loaded query={query}>
      {({ inspectableObjects: objects }) => (
        <>
          <Table
            label="Objects"
            brief
            rows={objects?.nodes ?? []}
            empty={<Empty title="No object matches" />}
            columns={[
              {
                title: 'Object',
                kind: 'main',
                cell: ({ id, label }) => <Link href={at(`/objects/${model}/${id}`)}>{label}</Link>,
              },
              { title: 'Id', cell: ({ id }) => <code className="muted">{id}</code> },
            ]}
          />
          <Pager page={objects} noun="object" />
        </>
      )}
    </Loaded>
  );
}
