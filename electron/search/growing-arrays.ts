export class Numbers {
  private array = new Uint32Array(256);
  length = 0;

  push(value: number): void {
    if (this.length === this.array.length) {
      const larger = new Uint32Array(this.length * 2);
      larger.set(this.array);
      this.array = larger;
    }
    this.array[this.length++] = value;
  }

  done(): Uint32Array {
    return this.array.slice(0, this.length);
  }
}

/** Strings laid end to end, with the offset of each. */
export class Texts {
  private bytes = Buffer.alloc(4096);
  private used = 0;
  private readonly starts = new Numbers();

  constructor(private readonly encoding: 'utf8' | 'utf16le' | 'latin1') {
    this.starts.push(0);
  }

  push(text: string): void {
    const needed = this.used + text.length * 3;
    if (needed > this.bytes.length) this.bytes = Buffer.concat([this.bytes], needed * 2);
    this.used += this.bytes.write(text, this.used, this.encoding);
    this.starts.push(this.encoding === 'utf16le' ? this.used / 2 : this.used);
  }

  done(): [Buffer, Uint32Array] {
    return [Buffer.from(this.bytes.subarray(0, this.used)), this.starts.done()];
  }
}
