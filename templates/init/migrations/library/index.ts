import m20261221070650 from './20261221070650_library_initial.ts';

export const migrations = [m20261221070650];
