/** A time or a duration in nanoseconds. Epoch times do not fit a double. */
export type Nanos = bigint;
/** Seconds with nine decimals, as in JSON output. Fewer decimals are cut, not rounded. */
export declare function formatTime(time: Nanos, decimals?: number): string;
/** Reads seconds (`12.5`), `[h:]m:s` or a number with a unit (`250ms`), exactly. */
export declare function parseTime(text: string): Nanos;
interface Damage {
	offset: number;
	length: number;
	reason: string;
	/** The number, within the part, of the first record after it. */
	record: number;
}
declare const TIME_RULES: readonly [
	"auto",
	"append",
	"names",
	"keep"
];
type TimeRule = (typeof TIME_RULES)[number];
interface IdStats {
	id: number;
	count: number;
	/** Of all its payloads. */
	bytes: number;
	minSize: number;
	maxSize: number;
	/** The least and greatest time. */
	start: Nanos;
	end: Nanos;
}
export interface LogRecord {
	n: number;
	id: number;
	time: Nanos;
	data: Uint8Array;
}
type LogDamage = Damage & {
	file: string;
};
type ChunkVersion = 1 | 2;
declare class Input {
	private readonly bytes;
	private at;
	constructor(bytes: Uint8Array);
	take(size: number): Uint8Array;
}
/** How PIP serialises one C++ type. */
export interface Codec<Value> {
	encode(value: Value): Uint8Array;
	decode(input: Input): Value;
}
declare function vector<Value>(element: Codec<Value>): Codec<Value[]>;
/** An enum is an `i32`, a deque is a `vector`, and a nested chunk stream is `bytes`. */
export declare const PIP: {
	bool: Codec<boolean>;
	u8: Codec<number>;
	i8: Codec<number>;
	u16: Codec<number>;
	i16: Codec<number>;
	u32: Codec<number>;
	i32: Codec<number>;
	u64: Codec<bigint>;
	i64: Codec<bigint>;
	f32: Codec<number>;
	f64: Codec<number>;
	bytes: Codec<Uint8Array<ArrayBufferLike>>;
	string: Codec<string>;
	time: Codec<bigint>;
	vector: typeof vector;
};
interface Chunk {
	id: number;
	value: Uint8Array;
}
/** Reads a `PIChunkStream` of either version. Ids that nobody asks for are skipped. */
export declare class ChunkReader {
	private readonly bytes;
	readonly version: ChunkVersion;
	private readonly cursor;
	private all?;
	constructor(bytes: Uint8Array);
	/** The next chunk, or undefined at the end. Throws `chunk` at bytes that are no chunk. */
	next(): Chunk | undefined;
	/** Every value by id, wherever `next` stands. Of a repeated id the last counts. */
	readAll(): ReadonlyMap<number, Uint8Array>;
	get<Value>(id: number, codec: Codec<Value>): Value | undefined;
	nested(id: number): ChunkReader | undefined;
}
/** Builds a `PIChunkStream`. */
export declare class ChunkWriter {
	readonly version: ChunkVersion;
	private readonly chunks;
	constructor(version?: ChunkVersion);
	/** Starts from a stream's chunks, in its version, to change or add some. */
	static from(bytes: Uint8Array): ChunkWriter;
	add<Value>(id: number, codec: Codec<Value>, value: Value): this;
	nest(id: number, stream: ChunkWriter): this;
	/** Replaces the value that a reader would get for this id, or adds the chunk. */
	set<Value>(id: number, codec: Codec<Value>, value: Value): this;
	toBytes(): Uint8Array;
}
declare const PARITIES: readonly [
	"N",
	"E",
	"O"
];
declare const DATA_BITS: readonly [
	5,
	6,
	7,
	8
];
declare const STOP_BITS: readonly [
	1,
	2
];
declare const FLOW_CONTROLS: readonly [
	"none",
	"rtscts",
	"xonxoff"
];
interface Address {
	host: string;
	port: number;
}
interface SerialDevice {
	kind: "serial";
	path: string;
	baud: number;
	dataBits: (typeof DATA_BITS)[number];
	parity: (typeof PARITIES)[number];
	stopBits: (typeof STOP_BITS)[number];
	flow: (typeof FLOW_CONTROLS)[number];
	/** Left as the system sets them unless given. */
	dtr?: boolean;
	rts?: boolean;
}
interface UdpDevice {
	kind: "udp";
	read: Address;
	send: Address;
	groups: string[];
}
interface BinlogDevice {
	kind: "binlog";
	path: string;
	prefix: string;
	/** The id that PIP writes with. Playing keeps each record's own. */
	id: number;
	speed?: number;
	delayMs?: number;
}
type Endpoint = SerialDevice | UdpDevice | BinlogDevice | ({
	kind: "tcp" | "tcp-listen";
} & Address) | {
	kind: "file";
	path: string;
} | {
	kind: "remote";
	url: string;
} | {
	kind: "stdio" | "demo";
};
interface DeviceOptions {
	access: "rw" | "ro" | "wo";
	/** PIP's blocking flags. They mean nothing here, and are kept so that a string prints as given. */
	blockingRead: boolean;
	blockingWrite: boolean;
}
type Device = Endpoint & DeviceOptions;
/** The full string, as PIP prints it where PIP has such a device. */
export declare function formatDevice(device: Device): string;
/** Reads a PIP device string, one of our short forms, a bare serial path, or `-`. */
export declare function parseDevice(given: string): Device;
/**
 * A failure that a user can act on. `message` says what happened and where, `tip` what to try, and
 * `code` is for programs to branch on. The code `usage` marks a wrong call (exit status 2).
 */
export declare class LogdeckError extends Error {
	readonly code: string;
	readonly tip?: string | undefined;
	name: string;
	constructor(code: string, message: string, tip?: string | undefined);
}
interface Failure {
	code: string;
	message: string;
	tip?: string;
}
interface PortInfo {
	path: string;
	manufacturer?: string;
	product?: string;
	serialNumber?: string;
	vendorId?: string;
	productId?: string;
}
/** USB adapters come first. */
export declare function listPorts(): Promise<PortInfo[]>;
export interface DeviceEvents {
	/** Given each read. Without it the device is opened for sending alone. */
	onData?: (data: Uint8Array) => void;
	/** The device has ended, or with `error` was lost. It is closed, and is not tried again. */
	onEnd?: (error?: LogdeckError) => void;
}
/** An open serial port, socket or file. */
export declare class DeviceLink {
	readonly name: string;
	private constructor();
	/** `name` is a device string, as on the command line. */
	static open(name: string, { onData, onEnd }?: DeviceEvents): Promise<DeviceLink>;
	/** Where a server or a UDP socket listens, with the port that the system chose if that was 0. */
	get address(): string | undefined;
	/** Resolves once the device has room for more. A server waits for its first client. */
	send(data: Uint8Array): Promise<void>;
	/** Lets what was sent leave, and closes. */
	close(): Promise<void>;
}
declare const FRAMING_MODES: readonly [
	"none",
	"header",
	"footer",
	"header-footer",
	"size",
	"timeout",
	"length",
	"delimiter",
	"idle",
	"slip",
	"cobs",
	"nmea",
	"mavlink"
];
type FramingMode = (typeof FRAMING_MODES)[number];
type Check = (received: Uint8Array) => boolean;
interface Checks {
	header?: Check;
	footer?: Check;
	/** Is given what lies between header and footer. */
	payload?: Check;
}
interface Checksum {
	/** In bytes. */
	readonly size: number;
	/** The byte order that it is usually sent in. */
	readonly littleEndian: boolean;
	readonly initial: number;
	update(state: number, bytes: Uint8Array, from: number, to: number): number;
	/** What `state` becomes over `length` bytes that are known to turn `before` into `after`. */
	leap(state: number, before: number, after: number, length: number): number;
	finish(state: number): number;
}
declare const ALGORITHMS: {
	xor8: Checksum;
	sum8: Checksum;
	fletcher8: Checksum;
	crc8: {
		width: number;
		poly: number;
	};
	"crc16-modbus": {
		width: number;
		poly: number;
		init: number;
		reflect: true;
	};
	"crc16-ccitt-false": {
		width: number;
		poly: number;
		init: number;
	};
	"crc16-xmodem": {
		width: number;
		poly: number;
	};
	"crc16-mcrf4xx": {
		width: number;
		poly: number;
		init: number;
		reflect: true;
	};
	crc24q: {
		width: number;
		poly: number;
	};
	crc32: {
		width: number;
		poly: number;
		init: number;
		reflect: true;
		xorOut: number;
	};
};
type ChecksumName = keyof typeof ALGORITHMS;
declare const CHECKSUM_NAMES: ChecksumName[];
declare const INTEGER_TYPES: readonly [
	"u8",
	"u16le",
	"u16be",
	"u24le",
	"u24be",
	"u32le",
	"u32be"
];
type IntegerType = (typeof INTEGER_TYPES)[number];
interface IntegerLayout {
	offset: number;
	type: IntegerType;
	mask?: number;
	shift?: number;
	add?: number;
}
/** How a stream is cut into frames: the `framing` section of a profile. Bytes are given as hex. */
export interface Framing {
	mode: FramingMode;
	header?: string;
	footer?: string;
	delimiter?: string;
	payloadSize?: number;
	packetSize?: number;
	/** In milliseconds. */
	timeout?: number;
	maxSize?: number;
	length?: IntegerLayout;
	checksum?: {
		algorithm: (typeof CHECKSUM_NAMES)[number] | {
			width: 8 | 16 | 24 | 32;
			poly: number;
			init?: number;
			reflect?: boolean;
			xorOut?: number;
		};
		from?: number;
		type?: IntegerType;
	};
	id?: IntegerLayout;
	/** For `mavlink`: the CRC_EXTRA byte by message id, for messages of another dialect. */
	crcExtras?: Record<string, number>;
}
export interface Frame {
	/** What the framing reads from the frame; 0 if that is no id which a record may have. */
	id: number;
	/** That of the read which held its last byte. */
	time: Nanos;
	/** With its header, checksum and footer. */
	data: Uint8Array;
}
export interface ExtractorOptions {
	checks?: Checks;
	/** Given each run of bytes that are in no frame. */
	onMissed?: (data: Uint8Array, time: Nanos) => void;
}
/** Cuts a stream into frames. Every byte ends up in a frame, or is counted as missed. */
export declare class Extractor {
	constructor(framing: Framing, { checks, onMissed }?: ExtractorOptions);
	get missedBytes(): number;
	get badChecksums(): number;
	/** Takes one read, and gives the frames that it completes. `time` is by default that since the extractor was made. */
	push(data: Uint8Array, time?: Nanos): Frame[];
	/** Gives the frames among the bytes that still wait, as at the end of a stream. More may be pushed after. */
	end(): Frame[];
}
declare const AUTH_STATES: readonly [
	"NotConnected",
	"AuthProbe",
	"AuthReply",
	"PassRequest",
	"KeyExchange",
	"Connected"
];
type AuthState = (typeof AUTH_STATES)[number];
type Role = "server" | "client";
type PublicKey = string;
interface Identity {
	/** Empty for a server. */
	user: string;
	info: string;
	key: PublicKey;
	/** 32 random bytes as hex, new for each connection. */
	challenge: string;
}
type Command = {
	type: "start";
} | {
	type: "authorized";
	granted: boolean;
} | {
	type: "password-given";
	password: string;
} | {
	type: "password-checked";
	granted: boolean;
	waitSeconds?: number;
};
type AuthInput = Command | {
	type: "packet";
	packet: Uint8Array;
} | {
	type: "stop";
};
type AuthEvent = 
/** The peer has proved that it holds its key. Answer with `authorized`. */
{
	type: "authorize";
	peer: Identity;
}
/** The trusted server does not know this client. Answer with `password-given`. */
 | {
	type: "password-request";
}
/** Answer with `password-checked`. */
 | {
	type: "password-check";
	peer: Identity;
	password: string;
} | {
	type: "connected";
	peer: Identity;
} | {
	type: "disconnected";
	reason: Failure;
};
export interface HandshakeOptions {
	role: Role;
	/** This side's private key: Ed25519 or RSA, in PEM. */
	keyFile: string;
	/**
	 * At least 32 secret bytes that the two ends of this connection share, and no other: TLS's
	 * `exportKeyingMaterial`. Packets are not encrypted, so they must travel inside that connection.
	 */
	exporter: Uint8Array;
	/** A client's name. */
	user?: string;
	/** What the peer is told about this side. */
	info?: string;
	/** Whether a server asks a user whom it does not know for its password. */
	pairing?: boolean;
}
export interface HandshakeStep {
	/** To be sent to the peer, whole. */
	packet?: Uint8Array;
	event?: AuthEvent;
}
/** One side of the sign-in that `logdeck share` uses, with no transport: packets in, packets out. */
export declare class Handshake {
	constructor({ role, keyFile, exporter, user, info, pairing }: HandshakeOptions);
	get state(): AuthState;
	/** The key that both sides share, while they are `Connected`. `stop` overwrites it with zeros. */
	get secret(): Uint8Array | undefined;
	/** Both sides begin with `start`. Bad packets give a `disconnected` event, never a throw. */
	step(input: AuthInput): HandshakeStep;
}
interface KeyPairFiles {
	privateFile: string;
	publicFile: string;
	fingerprint: string;
}
/** Writes a new Ed25519 pair as `<name>.key` and `<name>.pub`, as `logdeck keygen` does. */
export declare function writeKeyPair(dir: string, name: string): Promise<KeyPairFiles>;
/** The key in a PEM file, to compare with a peer's. */
export declare function readPublicKey(file: string): PublicKey;
type Json = null | boolean | number | string | Json[] | {
	[name: string]: Json;
};
interface DecodedJson {
	message: string;
	fields: Record<string, Json>;
	error?: string;
}
/** How a stream is framed, and what its payloads mean. */
export declare class Profile {
	readonly name: string;
	/** For an `Extractor` or a `Recording`. Without a section of its own, each read is a frame. */
	readonly framing: Framing;
	private constructor();
	/** A built-in profile by its name, or a YAML or JSON file. */
	static load(nameOrFile: string): Profile;
	/** From YAML or JSON. */
	static parse(text: string): Profile;
	/**
	 * The fields of a record or a frame, as `logdeck cat --format jsonl` prints them; undefined if the
	 * profile has no message for its id. Bytes that do not fit give an `error`, never a throw.
	 */
	decode({ id, data }: {
		id: number;
		data: Uint8Array;
	}): DecodedJson | undefined;
}
export interface LogReaderOptions {
	/** How the times of several parts become one timeline; `auto` by default. */
	time?: TimeRule;
	/** Whether to use and save indexes in the user's cache. The default is to. */
	cache?: boolean;
	/** Told of damage, and of files in a folder that were left out. */
	onWarning?: (message: string) => void;
}
/** The records that meet every given condition. */
export interface Selection {
	ids?: readonly number[];
	/** Inclusive. */
	from?: Nanos;
	/** Exclusive. */
	to?: Nanos;
	/** Bytes that the payload must hold. */
	contains?: Uint8Array;
	/** A filter, such as `size > 16 && dt > 0.1`. */
	where?: string;
	/** Gives `where` its field names. */
	profile?: Profile;
}
/** The record that a scan is at. It is one object, which changes from call to call. */
export interface RecordView {
	readonly n: number;
	readonly id: number;
	/** Of its payload. */
	readonly size: number;
	readonly time: Nanos;
	/** `time` as whole seconds and nanoseconds, which cost no allocation. */
	readonly sec: number;
	readonly nsec: number;
	/** Valid during the call alone: `slice` it to keep it. */
	payload(): Uint8Array;
}
/** Files, or a folder of parts, read as one timeline. It sees them as they were when it was made. */
export declare class LogReader implements Iterable<LogRecord> {
	readonly files: readonly string[];
	/** How many records it has. */
	readonly records: number;
	/** The least time; 0 in a log with no records. */
	readonly start: Nanos;
	/** The greatest time; 0 in a log with no records. */
	readonly end: Nanos;
	/** Statistics for each id, by rising id. */
	readonly ids: readonly IdStats[];
	/** The bytes that are in no record. */
	readonly damage: readonly LogDamage[];
	constructor(paths: string | readonly string[], options?: LogReaderOptions);
	get userHeader(): Uint8Array | undefined;
	/** Record `n`, counted from 0. */
	read(n: number): LogRecord;
	/** The number of the first record at or after `time`; `records` if there is none. */
	seekTime(time: Nanos): number;
	/** In the order of the files. Only a selected record's payload is copied. */
	select(selection?: Selection): IterableIterator<LogRecord>;
	/** The fastest way through a log: nothing is copied or made for a record. */
	scan(visit: (record: RecordView) => void, selection?: Selection): void;
	[Symbol.iterator](): IterableIterator<LogRecord>;
	/** Releases its open files. */
	close(): void;
}
type CaptureOutput = {
	file: string;
	force?: boolean;
} | {
	dir: string;
	prefix?: string;
	split?: {
		size?: number;
		time?: Nanos;
		count?: number;
	};
};
/** One `file`, replaced only with `force`; or parts in `dir`, with PIP's names. */
export type LogWriterOptions = CaptureOutput & {
	userHeader?: Uint8Array;
};
/** Writes a log that PIP can read. Records are buffered: call `close`, or the last ones are lost. */
export declare class LogWriter {
	constructor({ userHeader, ...output }: LogWriterOptions);
	get files(): readonly string[];
	/** The id must be above 0, and `data` not empty. `time` is by default that since the writer was made. */
	write(id: number, data: Uint8Array, time?: Nanos): void;
	/** Hands what is buffered to the system, where it outlives this process. */
	flush(): void;
	/** As in PIP, a file with no records is deleted. */
	close(): void;
}
export interface PlayerOptions extends Selection {
	/** A factor on the records' times, 1 by default; `Infinity` is as fast as they are taken. */
	speed?: number;
	/** A fixed time between records, in place of their own times. */
	delay?: Nanos;
	/** Longer silences are cut to this. */
	maxGap?: Nanos;
	/** Skips the wait before the first record. */
	rapidStart?: boolean;
	loop?: boolean;
}
/** Hands over a log's records on their schedule. None is skipped: one that cannot be on time is late. */
export declare class Player {
	/** While a promise that `onRecord` gave is pending, no further record is handed over. */
	constructor(reader: LogReader, onRecord: (record: LogRecord) => unknown, options?: PlayerOptions);
	/** Where the playhead is. */
	get time(): Nanos;
	/**
	 * Plays on, or from the start after the end. Resolves at the end or at `pause`, once the last
	 * record has been taken. If reading or `onRecord` fails, it pauses and rejects.
	 */
	play(): Promise<void>;
	pause(): void;
	/** Goes to the first selected record at or after `time`, playing or not. */
	seekTime(time: Nanos): void;
	/** Goes to record `n` of the log, playing or not. */
	seekRecord(n: number): void;
	/** Changes the pace from the playhead on. */
	setSpeed(speed: number): void;
}
interface RecordingSource {
	/** A device string, as on the command line. */
	device: string;
	/** Without one, each read is a record. */
	framing?: Framing;
	/** For frames that give no id of their own. The default is the source's place, from 1. */
	id?: number;
	/** For a `logdeck://` device: the files of your private key, the server's public key and its password. */
	remote?: {
		key: string;
		trust?: string;
		passwordFile?: string;
	};
}
/** Into one `file`, replaced only with `force`; or into parts in `dir`, with PIP's names. */
export type RecordingOptions = CaptureOutput & {
	sources: readonly RecordingSource[];
	userHeader?: Uint8Array;
	/** Whether a lost or absent device is tried again every second. The default is to. */
	reconnect?: boolean;
	/** Ends the recording after this long. */
	duration?: Nanos;
	/** Ends the recording after this many records. */
	count?: number;
};
interface RecordingSummary {
	records: number;
	/** Of payloads. */
	bytes: number;
	missedBytes: number;
	badChecksums: number;
	files: string[];
}
/** What `logdeck record` does: from when it is made until its devices end, a limit is met, or `stop`. */
export declare class Recording {
	/** Settles once the files are closed. After a failure they hold whole records too. */
	readonly done: Promise<RecordingSummary>;
	constructor({ sources, userHeader, reconnect, duration, count, ...output }: RecordingOptions);
	stop(): Promise<RecordingSummary>;
}

export {};
