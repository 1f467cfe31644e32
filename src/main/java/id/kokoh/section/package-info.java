/**
 * The mechanics of reinforced sections, in N, mm and MPa, with compression positive. It knows no
 * edition. An angle of 0 compresses the top (+y, local axis 2), and π/2 the side at +x (axis 3).
 */
@NullMarked
package id.kokoh.section;

import org.jspecify.annotations.NullMarked;
