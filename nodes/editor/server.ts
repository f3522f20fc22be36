// The package's admin routes. jQuery is used because Node-RED adds its root and the user's token to those requests.
import { InputError, type Phrase } from '../../lib/settings/errors';

interface Failure {
  status: number;
  statusText: string;
  responseJSON?: { error?: string; status?: Phrase };
}

/** For the failures that do not come from the package itself. */
const PHRASES: Partial<Record<number, Phrase>> = { 0: { key: 'serverAway' }, 401: { key: 'notPermitted' } };

/** Rejects with an error that `explainError` can put into the user's language. */
export async function request<Result>(route: string, body?: object): Promise<Result> {
  try {
    return (await $.ajax({
      url: `lcd/${route}`,
      dataType: 'json',
      cache: false,
      ...(body && { method: 'POST', contentType: 'application/json', data: JSON.stringify(body) }),
    })) as Result;
  } catch (failure) {
    const { responseJSON, status, statusText } = failure as Failure;
    throw new InputError(responseJSON?.error ?? `${status} ${statusText}`, responseJSON?.status ?? PHRASES[status]);
  }
}
