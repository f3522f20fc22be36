// Looks into the values of a message without running any code that came with them.

/** The contents of a Buffer, also of one that has been through JSON or comes from a Function node's sandbox. */
export function bufferContents(value: unknown): Uint8Array | unknown[] | undefined {
  if (ArrayBuffer.isView(value)) {
    return Symbol.toStringTag in value && value[Symbol.toStringTag] === 'Uint8Array'
      ? (value as Uint8Array)
      : undefined;
  }
  const data = ownValue(value, 'data');
  return ownValue(value, 'type') === 'Buffer' && Array.isArray(data) ? data : undefined;
}

/** A property's value, without running a getter or looking at the prototype. */
export function ownValue(owner: unknown, key: string): unknown {
  return owner === undefined || owner === null ? undefined : Object.getOwnPropertyDescriptor(owner, key)?.value;
}
