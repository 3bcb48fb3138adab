// What the filter suggests. docs/audit.md says what each one records.

export const TENANT_ACTIONS = [
  'refused',
  'permission_assigned',
  'permission_removed',
  'permission_granted',
  'permission_revoked',
  'role_assigned',
  'role_removed',
  'group_created',
  'group_renamed',
  'group_deleted',
  'group_joined',
  'group_left',
  'invitation_sent',
  'invitation_revoked',
  'member_added',
  'member_deactivated',
  'member_reactivated',
  'member_removed',
  'bypass',
  'unscoped',
];

export const PLATFORM_ACTIONS = [
  'refused',
  'tenant_created',
  'tenant_suspended',
  'tenant_resumed',
  'operator_created',
  'user_flags_changed',
  'unlocked',
  'unscoped',
];
