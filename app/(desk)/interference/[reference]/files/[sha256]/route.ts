export { GET } from '@/app/(desk)/cases/[reference]/files/[sha256]/route';
