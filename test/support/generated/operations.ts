/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
import type { DocumentTypeDecoration } from '@graphql-typed-document-node/core';
export type NewAccountInput = {
  firstName?: string | null | undefined;
  lastName?: string | null | undefined;
  password: string;
};

export type PostStatus =
  | 'ARCHIVED'
  | 'DRAFT'
  | 'PUBLISHED';

/** What is left out stays as it is. `null` empties a text. */
export type ProfileInput = {
  /** An https URL. */
  avatarUrl?: string | null | undefined;
  bio?: string | null | undefined;
  firstName?: string | null | undefined;
  lastName?: string | null | undefined;
  phone?: string | null | undefined;
  wantsNotifications?: boolean | null | undefined;
};

export type RegisterInput = {
  email: string;
  firstName?: string | null | undefined;
  lastName?: string | null | undefined;
};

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

/** What is left out, or `null`, stays as it is. */
export type UserFlagsInput = {
  isActive?: boolean | null | undefined;
  isStaff?: boolean | null | undefined;
  isSuperuser?: boolean | null | undefined;
  isVerified?: boolean | null | undefined;
};

export type LabelledObjectsQueryVariables = Exact<{
  model: string;
  search?: string | null | undefined;
}>;


export type LabelledObjectsQuery = { objects: { nodes: Array<{ id: string, label: string }> } | null };

export type InspectableModelsQueryVariables = Exact<{ [key: string]: never; }>;


export type InspectableModelsQuery = { shareableModels: Array<{ name: string, canInspectAny: boolean }> | null };

export type AccountMeQueryVariables = Exact<{ [key: string]: never; }>;


export type AccountMeQuery = { me: { id: string, email: string, fullName: string, firstName: string, lastName: string, phone: string, avatarUrl: string, bio: string, wantsNotifications: boolean, isVerified: boolean, isStaff: boolean, lastLoginAt: string | null, permissions: Array<string>, tenants: Array<{ slug: string }> } | null };

export type AccountLoginsQueryVariables = Exact<{ [key: string]: never; }>;


export type AccountLoginsQuery = { me: { logins: { totalCount: number, nodes: Array<{ id: string, isCurrent: boolean, clientAddress: string, userAgent: string }> } } | null };

export type AccountSelfRegistrationQueryVariables = Exact<{ [key: string]: never; }>;


export type AccountSelfRegistrationQuery = { selfRegistration: boolean };

export type AccountUserQueryVariables = Exact<{
  id: string | number;
}>;


export type AccountUserQuery = { user: { isActive: boolean | null, isStaff: boolean | null, isSuperuser: boolean | null, isVerified: boolean | null } | null };

export type AccountFellowsQueryVariables = Exact<{ [key: string]: never; }>;


export type AccountFellowsQuery = { members: { nodes: Array<{ user: { id: string, fullName: string, bio: string, email: string | null, phone: string | null, isSuperuser: boolean | null } | null }> } | null };

export type AccountLockoutsQueryVariables = Exact<{
  search?: string | null | undefined;
}>;


export type AccountLockoutsQuery = { lockouts: { nodes: Array<{ id: string, email: string | null, clientAddress: string | null, expiresAt: string }> } | null };

export type AccountInvitationsQueryVariables = Exact<{ [key: string]: never; }>;


export type AccountInvitationsQuery = { invitations: { nodes: Array<{ id: string, email: string, groups: Array<{ name: string }>, invitedBy: { id: string } | null }> } | null };

export type AccountInvitationQueryVariables = Exact<{
  token: string;
}>;


export type AccountInvitationQuery = { invitation: { email: string, tenantName: string, inviterName: string, hasAccount: boolean } | null };

export type AccountLoginMutationVariables = Exact<{
  email: string;
  password: string;
  cookie?: boolean | null | undefined;
}>;


export type AccountLoginMutation = { login: { token: string | null, expiresAt: string } | null };

export type AccountLogoutMutationVariables = Exact<{ [key: string]: never; }>;


export type AccountLogoutMutation = { logout: boolean | null };

export type AccountEndLoginMutationVariables = Exact<{
  id: string | number;
}>;


export type AccountEndLoginMutation = { endLogin: boolean | null };

export type AccountEndOtherLoginsMutationVariables = Exact<{ [key: string]: never; }>;


export type AccountEndOtherLoginsMutation = { endOtherLogins: number | null };

export type AccountRegisterMutationVariables = Exact<{
  input: RegisterInput;
}>;


export type AccountRegisterMutation = { register: boolean | null };

export type AccountVerifyMutationVariables = Exact<{
  token: string;
  password: string;
}>;


export type AccountVerifyMutation = { verifyEmail: { token: string | null } | null };

export type AccountRequestResetMutationVariables = Exact<{
  email: string;
}>;


export type AccountRequestResetMutation = { requestPasswordReset: boolean | null };

export type AccountResetMutationVariables = Exact<{
  token: string;
  password: string;
}>;


export type AccountResetMutation = { resetPassword: boolean | null };

export type AccountChangePasswordMutationVariables = Exact<{
  current: string;
  password: string;
}>;


export type AccountChangePasswordMutation = { changePassword: boolean | null };

export type AccountRequestEmailMutationVariables = Exact<{
  email: string;
  password: string;
}>;


export type AccountRequestEmailMutation = { requestEmailChange: boolean | null };

export type AccountConfirmEmailMutationVariables = Exact<{
  token: string;
}>;


export type AccountConfirmEmailMutation = { confirmEmailChange: { email: string } | null };

export type AccountUpdateProfileMutationVariables = Exact<{
  input: ProfileInput;
}>;


export type AccountUpdateProfileMutation = { updateProfile: { fullName: string } | null };

export type AccountInviteMutationVariables = Exact<{
  email: string;
  groupIds?: Array<string | number> | string | number | null | undefined;
}>;


export type AccountInviteMutation = { invite: { id: string, email: string } | null };

export type AccountRevokeInvitationMutationVariables = Exact<{
  id: string | number;
}>;


export type AccountRevokeInvitationMutation = { revokeInvitation: boolean | null };

export type AccountAcceptMutationVariables = Exact<{
  token: string;
  account?: NewAccountInput | null | undefined;
}>;


export type AccountAcceptMutation = { acceptInvitation: { tenantSlug: string, session: { token: string | null } | null } | null };

export type AccountSetFlagsMutationVariables = Exact<{
  id: string | number;
  input: UserFlagsInput;
}>;


export type AccountSetFlagsMutation = { setUserFlags: { isActive: boolean | null, isStaff: boolean | null } | null };

export type AccountUnlockMutationVariables = Exact<{
  id: string | number;
}>;


export type AccountUnlockMutation = { unlock: boolean | null };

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
export const AccountMeDocument = new TypedDocumentString(`
    query AccountMe {
  me {
    id
    email
    fullName
    firstName
    lastName
    phone
    avatarUrl
    bio
    wantsNotifications
    isVerified
    isStaff
    lastLoginAt
    permissions
    tenants {
      slug
    }
  }
}
    `) as unknown as TypedDocumentString<AccountMeQuery, AccountMeQueryVariables>;
export const AccountLoginsDocument = new TypedDocumentString(`
    query AccountLogins {
  me {
    logins {
      totalCount
      nodes {
        id
        isCurrent
        clientAddress
        userAgent
      }
    }
  }
}
    `) as unknown as TypedDocumentString<AccountLoginsQuery, AccountLoginsQueryVariables>;
export const AccountSelfRegistrationDocument = new TypedDocumentString(`
    query AccountSelfRegistration {
  selfRegistration
}
    `) as unknown as TypedDocumentString<AccountSelfRegistrationQuery, AccountSelfRegistrationQueryVariables>;
export const AccountUserDocument = new TypedDocumentString(`
    query AccountUser($id: ID!) {
  user(id: $id) {
    isActive
    isStaff
    isSuperuser
    isVerified
  }
}
    `) as unknown as TypedDocumentString<AccountUserQuery, AccountUserQueryVariables>;
export const AccountFellowsDocument = new TypedDocumentString(`
    query AccountFellows {
  members {
    nodes {
      user {
        id
        fullName
        bio
        email
        phone
        isSuperuser
      }
    }
  }
}
    `) as unknown as TypedDocumentString<AccountFellowsQuery, AccountFellowsQueryVariables>;
export const AccountLockoutsDocument = new TypedDocumentString(`
    query AccountLockouts($search: String) {
  lockouts(search: $search) {
    nodes {
      id
      email
      clientAddress
      expiresAt
    }
  }
}
    `) as unknown as TypedDocumentString<AccountLockoutsQuery, AccountLockoutsQueryVariables>;
export const AccountInvitationsDocument = new TypedDocumentString(`
    query AccountInvitations {
  invitations {
    nodes {
      id
      email
      groups {
        name
      }
      invitedBy {
        id
      }
    }
  }
}
    `) as unknown as TypedDocumentString<AccountInvitationsQuery, AccountInvitationsQueryVariables>;
export const AccountInvitationDocument = new TypedDocumentString(`
    query AccountInvitation($token: String!) {
  invitation(token: $token) {
    email
    tenantName
    inviterName
    hasAccount
  }
}
    `) as unknown as TypedDocumentString<AccountInvitationQuery, AccountInvitationQueryVariables>;
export const AccountLoginDocument = new TypedDocumentString(`
    mutation AccountLogin($email: String!, $password: String!, $cookie: Boolean) {
  login(email: $email, password: $password, cookie: $cookie) {
    token
    expiresAt
  }
}
    `) as unknown as TypedDocumentString<AccountLoginMutation, AccountLoginMutationVariables>;
export const AccountLogoutDocument = new TypedDocumentString(`
    mutation AccountLogout {
  logout
}
    `) as unknown as TypedDocumentString<AccountLogoutMutation, AccountLogoutMutationVariables>;
export const AccountEndLoginDocument = new TypedDocumentString(`
    mutation AccountEndLogin($id: ID!) {
  endLogin(id: $id)
}
    `) as unknown as TypedDocumentString<AccountEndLoginMutation, AccountEndLoginMutationVariables>;
export const AccountEndOtherLoginsDocument = new TypedDocumentString(`
    mutation AccountEndOtherLogins {
  endOtherLogins
}
    `) as unknown as TypedDocumentString<AccountEndOtherLoginsMutation, AccountEndOtherLoginsMutationVariables>;
export const AccountRegisterDocument = new TypedDocumentString(`
    mutation AccountRegister($input: RegisterInput!) {
  register(input: $input)
}
    `) as unknown as TypedDocumentString<AccountRegisterMutation, AccountRegisterMutationVariables>;
export const AccountVerifyDocument = new TypedDocumentString(`
    mutation AccountVerify($token: String!, $password: String!) {
  verifyEmail(token: $token, password: $password) {
    token
  }
}
    `) as unknown as TypedDocumentString<AccountVerifyMutation, AccountVerifyMutationVariables>;
export const AccountRequestResetDocument = new TypedDocumentString(`
    mutation AccountRequestReset($email: String!) {
  requestPasswordReset(email: $email)
}
    `) as unknown as TypedDocumentString<AccountRequestResetMutation, AccountRequestResetMutationVariables>;
export const AccountResetDocument = new TypedDocumentString(`
    mutation AccountReset($token: String!, $password: String!) {
  resetPassword(token: $token, password: $password)
}
    `) as unknown as TypedDocumentString<AccountResetMutation, AccountResetMutationVariables>;
export const AccountChangePasswordDocument = new TypedDocumentString(`
    mutation AccountChangePassword($current: String!, $password: String!) {
  changePassword(current: $current, password: $password)
}
    `) as unknown as TypedDocumentString<AccountChangePasswordMutation, AccountChangePasswordMutationVariables>;
export const AccountRequestEmailDocument = new TypedDocumentString(`
    mutation AccountRequestEmail($email: String!, $password: String!) {
  requestEmailChange(email: $email, password: $password)
}
    `) as unknown as TypedDocumentString<AccountRequestEmailMutation, AccountRequestEmailMutationVariables>;
export const AccountConfirmEmailDocument = new TypedDocumentString(`
    mutation AccountConfirmEmail($token: String!) {
  confirmEmailChange(token: $token) {
    email
  }
}
    `) as unknown as TypedDocumentString<AccountConfirmEmailMutation, AccountConfirmEmailMutationVariables>;
export const AccountUpdateProfileDocument = new TypedDocumentString(`
    mutation AccountUpdateProfile($input: ProfileInput!) {
  updateProfile(input: $input) {
    fullName
  }
}
    `) as unknown as TypedDocumentString<AccountUpdateProfileMutation, AccountUpdateProfileMutationVariables>;
export const AccountInviteDocument = new TypedDocumentString(`
    mutation AccountInvite($email: String!, $groupIds: [ID!]) {
  invite(email: $email, groupIds: $groupIds) {
    id
    email
  }
}
    `) as unknown as TypedDocumentString<AccountInviteMutation, AccountInviteMutationVariables>;
export const AccountRevokeInvitationDocument = new TypedDocumentString(`
    mutation AccountRevokeInvitation($id: ID!) {
  revokeInvitation(id: $id)
}
    `) as unknown as TypedDocumentString<AccountRevokeInvitationMutation, AccountRevokeInvitationMutationVariables>;
export const AccountAcceptDocument = new TypedDocumentString(`
    mutation AccountAccept($token: String!, $account: NewAccountInput) {
  acceptInvitation(token: $token, account: $account) {
    tenantSlug
    session {
      token
    }
  }
}
    `) as unknown as TypedDocumentString<AccountAcceptMutation, AccountAcceptMutationVariables>;
export const AccountSetFlagsDocument = new TypedDocumentString(`
    mutation AccountSetFlags($id: ID!, $input: UserFlagsInput!) {
  setUserFlags(id: $id, input: $input) {
    isActive
    isStaff
  }
}
    `) as unknown as TypedDocumentString<AccountSetFlagsMutation, AccountSetFlagsMutationVariables>;
export const AccountUnlockDocument = new TypedDocumentString(`
    mutation AccountUnlock($id: ID!) {
  unlock(id: $id)
}
    `) as unknown as TypedDocumentString<AccountUnlockMutation, AccountUnlockMutationVariables>;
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