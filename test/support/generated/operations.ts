/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type PostStatus =
  | 'ARCHIVED'
  | 'DRAFT'
  | 'PUBLISHED';

export type SectionInput = {
  body: string;
  heading: string;
};

export type UpdatePostInput = {
  editorNotes?: string | null | undefined;
  scheduledAt?: string | null | undefined;
  /** Replaces all sections. */
  sections?: Array<SectionInput> | null | undefined;
  summary?: string | null | undefined;
  title?: string | null | undefined;
};

export type LabelledObjectsQueryVariables = Exact<{
  model: string;
  search?: string | null | undefined;
}>;


export type LabelledObjectsQuery = { objects: { nodes: Array<{ id: string, label: string }> } | null };

export type InspectableModelsQueryVariables = Exact<{ [key: string]: never; }>;


export type InspectableModelsQuery = { shareableModels: Array<{ name: string, canInspectAny: boolean }> | null };

export type LoginMutationVariables = Exact<{
  email: string;
  password: string;
}>;


export type LoginMutation = { login: { token: string | null } | null };

export type PostQueryVariables = Exact<{
  id: string | number;
}>;


export type PostQuery = { post: { id: string, title: string, status: PostStatus } | null };

export type PublishPostMutationVariables = Exact<{
  id: string | number;
}>;


export type PublishPostMutation = { publishPost: { status: PostStatus } | null };

export type UpdatePostMutationVariables = Exact<{
  id: string | number;
  input: UpdatePostInput;
}>;


export type UpdatePostMutation = { updatePost: { title: string } | null };

export class TypedDocumentString<TResult, TVariables>
  extends String
  implements DocumentTypeDecoration<TResult, TVariables>
{
  __apiType?: NonNullable<DocumentTypeDecoration<TResult, TVariables>['__apiType']>;
  private value: string;
  public __meta__?: Record<string, any> | undefined;

  constructor(value: string, __meta__?: Record<string, any> | undefined) {
    super(value);
    this.value = value;
    this.__meta__ = __meta__;
  }

  override toString(): string & DocumentTypeDecoration<TResult, TVariables> {
    return this.value;
  }
}

export const LabelledObjectsDocument = new TypedDocumentString(`
    query LabelledObjects($model: String!, $search: String) {
  objects(model: $model, search: $search) {
    nodes {
      id
      label
    }
  }
}
    `) as unknown as TypedDocumentString<LabelledObjectsQuery, LabelledObjectsQueryVariables>;
export const InspectableModelsDocument = new TypedDocumentString(`
    query InspectableModels {
  shareableModels {
    name
    canInspectAny
  }
}
    `) as unknown as TypedDocumentString<InspectableModelsQuery, InspectableModelsQueryVariables>;
export const LoginDocument = new TypedDocumentString(`
    mutation Login($email: String!, $password: String!) {
  login(email: $email, password: $password) {
    token
  }
}
    `) as unknown as TypedDocumentString<LoginMutation, LoginMutationVariables>;
export const PostDocument = new TypedDocumentString(`
    query Post($id: ID!) {
  post(id: $id) {
    id
    title
    status
  }
}
    `) as unknown as TypedDocumentString<PostQuery, PostQueryVariables>;
export const PublishPostDocument = new TypedDocumentString(`
    mutation PublishPost($id: ID!) {
  publishPost(id: $id) {
    status
  }
}
    `) as unknown as TypedDocumentString<PublishPostMutation, PublishPostMutationVariables>;
export const UpdatePostDocument = new TypedDocumentString(`
    mutation UpdatePost($id: ID!, $input: UpdatePostInput!) {
  updatePost(id: $id, input: $input) {
    title
  }
}
    `) as unknown as TypedDocumentString<UpdatePostMutation, UpdatePostMutationVariables>;