"""Serves a structural solver to hydroflex, by the protocol of docs/reference/protocol.md.

Subclass `Structure`, and call `serve(YourStructure)` under `if __name__ == '__main__'`.
Needs Python 3.9 or later, with numpy, msgpack and websockets.
"""
import argparse
import asyncio
import hmac
import ipaddress
import math
import multiprocessing
import os
import signal
import ssl
import sys
from http import HTTPStatus
from multiprocessing.connection import Connection
from typing import Any, Optional

import msgpack
import numpy as np
import websockets

if sys.version_info < (3, 9):
    raise ImportError('the hydroflex adapter needs Python 3.9 or later')

VERSION = 1
MAX_MESSAGE_BYTES = 256 * 2**20
CLOSE_SECONDS = 3

Message = dict[str, Any]


class Structure:
    """One is built for each run, from the keys of the coupler's `hello`. Units are SI; arrays have a row per node.

    Optional methods:
      get_state() -> bytes and set_state(bytes)      allow implicit coupling and checkpoints
      energy() -> (kinetic, potential, strain)       allows the energy probe
    """

    solver = 'a Python solver'
    dimensions = 3
    solid = False
    mass_per_area: Optional[float] = None  # kg/m², by which the coupler limits its window
    thickness: Optional[float] = None  # m, of a sheet, which gives it buoyancy
    positions: np.ndarray
    triangles: np.ndarray

    def __init__(self, hello: Message) -> None:
        raise NotImplementedError

    def advance(self, start: float, duration: float, force: np.ndarray) -> None:
        """Moves to `start + duration` under nodal forces that are constant meanwhile."""
        raise NotImplementedError

    def motion(self) -> tuple[np.ndarray, np.ndarray]:
        """The total displacement and the velocity."""
        raise NotImplementedError

    def commit(self) -> None:
        """The state is final: the place to write the solver's own output."""

    def close(self) -> None:
        """The run has ended in order."""


def binary(values: np.ndarray, dtype: str = '<f8') -> bytes:
    return np.asarray(values, dtype=dtype).tobytes()


class Responder:
    """Turns one client's requests into calls on its structure."""

    def __init__(self, structure_class: type[Structure]) -> None:
        self.structure_class = structure_class
        self.structure: Any = None
        self.saved: Optional[bytes] = None

    def respond(self, request: Message) -> Optional[Message]:
        kind = request['type']
        if (kind == 'hello') != (self.structure is None):
            raise ValueError('"hello" must come first, and only once')
        if not hasattr(self, f'on_{kind}'):
            raise ValueError(f'no message has the type {kind!r}')
        return getattr(self, f'on_{kind}')(request)

    def motion(self) -> Message:
        displacement, velocity = self.structure.motion()
        return {'type': 'motion', 'displacement': binary(displacement), 'velocity': binary(velocity)}

    def on_hello(self, hello: Message) -> Message:
        if hello['version'] != VERSION or hello['units'] != 'SI':
            raise ValueError(f'this solver speaks version {VERSION} in SI units')
        structure = self.structure = self.structure_class(hello)
        methods = {'restore': 'set_state', 'checkpoint': 'set_state', 'energy': 'energy'}
        mass = {'massPerArea': structure.mass_per_area} if structure.mass_per_area else {}
        sheet = {'thickness': structure.thickness} if structure.thickness else {}
        return self.motion() | mass | sheet | {
            'type': 'welcome', 'version': VERSION, 'units': 'SI',
            'solver': structure.solver, 'dimensions': structure.dimensions, 'solid': structure.solid,
            'capabilities': [name for name, method in methods.items() if hasattr(structure, method)],
            'positions': binary(structure.positions), 'triangles': binary(structure.triangles, '<u4'),
        }

    def on_advance(self, request: Message) -> Message:
        start, duration = float(request['start']), float(request['duration'])
        force = np.frombuffer(request['force'], dtype='<f8').reshape(-1, 3)
        if len(force) != len(self.structure.positions):
            raise ValueError(f'the force has {len(force)} nodes, but the mesh has {len(self.structure.positions)}')
        if not (np.isfinite(force).all() and math.isfinite(start) and 0 < duration < math.inf):
            raise ValueError('the force and the times must be finite, and the duration positive')
        self.structure.advance(start, duration, force)
        return self.motion()

    def on_save(self, _: Message) -> None:
        self.saved = self.structure.get_state()

    def on_restore(self, _: Message) -> None:
        if self.saved is None:
            raise ValueError('"restore" came before any "save"')
        self.structure.set_state(self.saved)

    def on_commit(self, _: Message) -> None:
        self.structure.commit()

    def on_checkpoint(self, _: Message) -> Message:
        return {'type': 'state', 'state': self.structure.get_state()}

    def on_resume(self, request: Message) -> Message:
        self.structure.set_state(request['state'])
        return self.motion()

    def on_measure(self, _: Message) -> Message:
        kinetic, potential, strain = map(float, self.structure.energy())
        return {'type': 'energy', 'kinetic': kinetic, 'potential': potential, 'strain': strain}

    def on_close(self, _: Message) -> None:
        self.structure.close()


def pack(message: Message) -> bytes:
    """Names the key whose value MessagePack cannot hold, such as a numpy scalar."""
    try:
        packed = msgpack.packb(message)
    except Exception:
        for key, value in message.items():
            try:
                msgpack.packb(value)
            except Exception as error:
                raise TypeError(f'"{key}" of the reply "{message["type"]}" cannot be packed ({error}); '
                                'give a plain float, int, bool, str or bytes') from None
        raise
    if len(packed) > MAX_MESSAGE_BYTES:
        raise ValueError(f'the reply "{message["type"]}" has {len(packed)} bytes; the limit is {MAX_MESSAGE_BYTES}')
    return packed


def packed_abort(error: BaseException) -> bytes:
    return pack({'type': 'abort', 'reason': f'{type(error).__name__}: {error}'.encode(errors='replace').decode()})


def solver_process(structure_class: type[Structure], pipe: Connection) -> None:
    """A process of its own can neither hold up the heartbeats nor take the server down with it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    responder = Responder(structure_class)
    try:
        while True:
            request = pipe.recv()
            try:
                reply = responder.respond(request)
                answer = reply and pack(reply), request['type'] == 'close'
            except Exception as error:
                answer = packed_abort(error), True
            pipe.send(answer)
    except (EOFError, ConnectionError):
        pass  # The server has gone.


async def answer_requests(socket: Any, requests: asyncio.Queue, pipe: Connection) -> None:
    def call(request: Message) -> tuple[Optional[bytes], bool]:
        """The packed reply, if there is one, and whether it ends the connection."""
        try:
            pipe.send(request)
            return pipe.recv()
        except (EOFError, OSError):
            return packed_abort(RuntimeError('the solver process has died')), True

    while True:
        reply, is_last = await asyncio.to_thread(call, await requests.get())
        if reply:
            await socket.send(reply)
        if is_last:
            return


async def read_messages(socket: Any, requests: asyncio.Queue) -> None:
    async for frame in socket:
        try:
            message = msgpack.unpackb(frame)
            if message['type'] == 'heartbeat':
                await socket.send(frame)
            elif message['type'] == 'abort':
                print(f'The coupler gave up: {message["reason"]!r}', flush=True)
                return
            else:
                requests.put_nowait(message)
        except (ValueError, TypeError, KeyError, asyncio.QueueFull) as error:
            await socket.send(packed_abort(ValueError(f'the client sent no valid message ({error!r})')))
            return


async def serve_client(structure_class: type[Structure], socket: Any) -> None:
    context = multiprocessing.get_context('spawn')
    pipe, far_end = context.Pipe()
    process = context.Process(target=solver_process, args=(structure_class, far_end))
    process.start()
    far_end.close()
    requests: asyncio.Queue = asyncio.Queue(maxsize=64)
    jobs = read_messages(socket, requests), answer_requests(socket, requests, pipe)
    tasks = [asyncio.create_task(job) for job in jobs]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        for task in done:
            task.result()
    except websockets.ConnectionClosed:
        pass  # The coupler has gone, so no one is left to tell.
    except Exception as error:
        await socket.send(packed_abort(error))
    finally:
        process.kill()
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, asyncio.to_thread(process.join), return_exceptions=True)


async def listen(structure_class: type[Structure], options: argparse.Namespace, token: Optional[str]) -> None:
    async def check_token(connection: Any, request: Any) -> Any:
        # Before version 14, websockets passes the path and the headers, and takes a tuple back.
        given = getattr(request, 'headers', request).get('Authorization', '')
        if not token or hmac.compare_digest(given.encode(errors='replace'), f'Bearer {token}'.encode()):
            return None
        status = HTTPStatus.UNAUTHORIZED
        return (status, [], b'') if isinstance(connection, str) else connection.respond(status, '')

    tls = None
    if options.cert:
        tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        tls.load_cert_chain(options.cert, options.key)
    async with websockets.serve(
        lambda socket: serve_client(structure_class, socket), str(options.host), options.port,
        origins=[None], process_request=check_token, ssl=tls, max_size=MAX_MESSAGE_BYTES, compression=None,
        close_timeout=CLOSE_SECONDS, ping_interval=None,  # The coupler answers no ping during a fluid step.
    ) as server:
        host = f'[{options.host}]' if options.host.version == 6 else options.host
        port = next(iter(server.sockets)).getsockname()[1]
        print(f'{"wss" if tls else "ws"}://{host}:{port}', flush=True)
        await asyncio.Future()


def serve(structure_class: type[Structure]) -> None:
    """Reads the command line, prints the address once it listens, and serves until it is interrupted."""
    parser = argparse.ArgumentParser(description=structure_class.__doc__)
    parser.add_argument('--host', type=ipaddress.ip_address, default='127.0.0.1', help='default: %(default)s')
    parser.add_argument('--port', type=int, default=8765, help='default: %(default)s; 0 takes a free one')
    parser.add_argument('--cert', help='a PEM certificate, for wss://')
    parser.add_argument('--key', help='its private key')
    options = parser.parse_args()
    token = os.environ.get('HYDROFLEX_TOKEN')
    if not token and not options.host.is_loopback:
        parser.error(f'other machines can reach {options.host}; set HYDROFLEX_TOKEN to a secret on both sides')
    try:
        asyncio.run(listen(structure_class, options, token))
    except KeyboardInterrupt:
        pass
    except OSError as error:
        parser.exit(1, f'cannot serve at {options.host}, port {options.port}: {error}\n')
