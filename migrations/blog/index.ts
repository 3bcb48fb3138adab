import initial from './20261221060300_blog_initial.ts';

export const migrations = [initial];
