export const TENANT_ACTIONS = ['refused'];
export const PLATFORM_ACTIONS = ['refused'];
