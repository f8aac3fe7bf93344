package site

class Links {
    /** The address at which a source can be edited. Its name may hold spaces, a '#' or any letter. */
    static String toEdit(String editUrl, String path) {
        def names = path.split('/').collect { URLEncoder.encode(it, 'UTF-8').replace('+', '%20') }
        "$editUrl/${ names.join('/') }"
    }
}
