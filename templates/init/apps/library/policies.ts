import { policy } from 'gatewright';
import { Article, Book, Team } from './models.ts';

export const joined = policy(Team).require(
  'not_on_team',
  'You are not on this team.',
  ({ actor }) => ({
    members: actor.id,
  }),
);

export const listed = policy(Book).require(
  'hidden',
  "You may not list this team's books.",
  ({ actor }) =>
    actor.has('library.view_book') ||
    (actor.has('library.my_team_book') && { team: { members: actor.id } }),
);

export const authored = policy(Book).require(
  'not_author',
  'Only its author can change a book.',
  ({ actor }) => ({
    author: actor.id,
  }),
);

export const teamBook = policy(Book).require(
  'not_on_team',
  "Only a book's team can add to it.",
  ({ actor }) => ({
    team: { members: actor.id },
  }),
);

export const teamArticle = policy(Article).require(
  'not_on_team',
  "This is another team's article.",
  ({ actor }) => ({
    book: { team: { members: actor.id } },
  }),
);

export const owned = policy(Article).require(
  'not_owner',
  'Only its owner can delete an article.',
  ({ actor }) => ({
    owner: actor.id,
  }),
);
