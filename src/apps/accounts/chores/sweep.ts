import { grantTableOf, roleTableOf } from '../../../rules/models/grant-tables.ts';
import { quote } from '../../../data/sql/text.ts';
import type { Runtime } from '../../../gate/request/runtime.ts';
import { Attempt, Invitation, Link, Lockout, Login } from '../models.ts';

const BATCH_SIZE = 5000;

/**
 * Deletes a batch of each thing that has expired, and says whether more may be left. It only frees
 * space: no check trusts a row past its expiry. Instances may sweep at once, as none waits for a row.
 */
export async function sweepSome({ database, catalogue, clock }: Runtime): Promise<boolean> {
  const holdings = catalogue.tables.flatMap((model) => [
    ...(model.grants ? [grantTableOf(model)] : []),
    ...(model.grants?.roles ? [roleTableOf(model)] : []),
  ]);
  let more = false;
  for (const { table } of [Login, Link, Attempt, Lockout, Invitation, ...holdings]) {
    const { rowCount } = await database.asOwner((run) =>
      run({
        text: `delete from ${quote(table)} where id = any(array(
                 select id from ${quote(table)} where expires_at <= $1
                 limit ${BATCH_SIZE} for update skip locked))`,
        values: [clock().toISOString()],
      }),
    );
    more ||= rowCount === BATCH_SIZE;
  }
  return more;
}
