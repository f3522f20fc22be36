// The package's admin routes. jQuery is used because Node-RED adds its root and the user's token to those requests.

interface Failure {
  status: number;
  statusText: string;
  responseJSON?: { error?: string };
}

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
    throw new Error(responseJSON?.error ?? `${status} ${statusText}`, { cause: failure });
  }
}
