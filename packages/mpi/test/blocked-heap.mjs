// Loaded before a rank starts. It maps a page right behind the C heap, as V8 sometimes does by chance, so that the heap
// cannot grow. The rank crashes at its exit if the heap has lost its last page meanwhile.
import koffi from 'koffi';

const PAGE = 4096;
const PRIVATE_ANONYMOUS_IF_FREE = 0x100022;
const libc = koffi.load('libc.so.6');
const sbrk = libc.func('intptr_t sbrk(intptr_t)');
const mmap = libc.func('intptr_t mmap(intptr_t, size_t, int, int, int, long)');
const memset = libc.func('intptr_t memset(intptr_t, int, size_t)');

const lastPage = sbrk(PAGE);
mmap(sbrk(0), PAGE, 0, PRIVATE_ANONYMOUS_IF_FREE, -1, 0);
if (lastPage !== -1) process.on('exit', () => memset(lastPage, 0, PAGE));
