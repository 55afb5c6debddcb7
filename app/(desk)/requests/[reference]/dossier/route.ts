export { GET } from '@/app/(desk)/cases/[reference]/dossier/route';
