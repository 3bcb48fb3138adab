import { type GrantTable, grantTableOf } from '../../rules/models/grant-tables.ts';
import { viewOf } from '../../data/views/proxy-view.ts';
import { quote } from '../../data/sql/text.ts';
import { memo } from '../../support/memo.ts';
import type { Model } from '../../rules/models/model.ts';
import type { Row } from '../../rules/models/row.ts';
import type { SiteGrant } from '../site/description.ts';
import { append } from '../site/tables.ts';
import { insertNew } from './insert.ts';
import { type Job, labelOf } from './job.ts';

/** Leaves out those whose user stays behind, or whose object is not this tenant's. */
export async function grantsThatCanCome(
  job: Job,
  grants: readonly SiteGrant[],
): Promise<SiteGrant[]> {
  const kept: SiteGrant[] = [];
  for (const [model, ofModel] of byModel(job, grants)) {
    await job.analyzeIfLarge(ofModel.length, [model]);
    const missing = new Set<string>();
    const ids = [...new Set(ofModel.map(({ objectId }) => objectId))];
    await job.inBatches(`Finding objects of ${model.name}`, ids, async (batch) => {
      const { rows } = await job.db.run<{ id: string }>({
        text: `select id from unnest($2::uuid[]) as wanted (id) where not exists (
                 select from ${quote(model.table)} t where t.tenant_id = $1 and t.id = wanted.id offset 0
               )`,
        values: [job.tenant.id, batch],
      });
      for (const { id } of rows) missing.add(id);
    });
    for (const grant of ofModel) {
      if (grant.subject.kind === 'user' && !job.ids.has(grant.subject)) {
        job.leaveOut('grant', 'unverified_account', ...wordsFor(grant));
      } else if (missing.has(grant.objectId)) {
        job.leaveOut('grant', 'missing_object', ...wordsFor(grant));
      } else {
        kept.push(grant);
      }
    }
  }
  return kept;
}

export async function writeGrants(job: Job, grants: readonly SiteGrant[]): Promise<void> {
  const tenant = job.tenant.id;
  for (const [model, ofModel] of byModel(job, grants)) {
    const table = viewOf(job.db, grantTableOf(model));
    const expiring = await table.where({ tenant, expiresAt: { $ne: null } }).all();
    const expires = new Set(
      expiring.map((row) => `${row.subject} ${row.permission} ${row.object}`),
    );

    await job.inBatches(`Writing grants on ${model.name}`, ofModel, async (batch) => {
      const rows = batch.flatMap((grant) => {
        const { subject, permission, objectId: object } = grant;
        const id = job.ids.get(subject) as string;
        if (expires.size > 0 && expires.has(`${id} ${permission.name} ${object}`)) {
          job.leaveOut('grant', 'expiring_grant', ...wordsFor(grant));
          return [];
        }
        const [user, group] = subject.kind === 'user' ? [id, null] : [null, id];
        return { object, permission: permission.name, user, group };
      });
      const created = await insertNew(job, grantTableOf(model), rows);
      job.count('grants', rows.length, created.length);
      await audit(job, model, created);
    });
    await job.analyzeIfLarge(ofModel.length, [grantTableOf(model)]);
  }
}

/** One entry names all that a user or group got in a batch: one a grant would double the work. */
async function audit(
  job: Job,
  model: Model,
  created: readonly Pick<Row<GrantTable>, 'user' | 'group' | 'permission' | 'object'>[],
): Promise<void> {
  const bySubject = new Map<string | null, { objects: Record<string, string[]> }>();
  for (const { user, group, permission, object } of created) {
    const subject = user ?? group;
    const { objects } = memo(bySubject, subject, () => ({
      [user === null ? 'groupId' : 'userId']: subject,
      objects: {},
    }));
    (objects[permission] ??= []).push(object);
  }
  await job.audit(
    Array.from(bySubject.values(), (details) => ({
      action: 'grants_imported',
      target: model.name,
      details,
    })),
  );
}

function byModel({ catalogue }: Job, grants: readonly SiteGrant[]): Map<Model, SiteGrant[]> {
  const lists = new Map<Model, SiteGrant[]>();
  for (const grant of grants) {
    append(lists, catalogue.models.get(grant.permission.model) as Model, grant);
  }
  return lists;
}

function wordsFor({ permission, objectId, subject }: SiteGrant): string[] {
  return [permission.name, 'on', objectId, 'to', labelOf(subject)];
}
